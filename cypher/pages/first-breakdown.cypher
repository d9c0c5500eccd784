// A sentence that names the breakdown which a query took by default, if there are others.
MATCH (place:Place {rev: $rev, top: true, kind: 'zone', current: true})
WITH place ORDER BY place.rank
WITH collect(place.breakdown) AS ids WHERE size(ids) > 1
RETURN 'This is the answer for the breakdown ' + head(ids) + '; there is also '
  + reduce(text = ids[1], id IN ids[2..] | text + ', ' + id) + '. Give the parameter breakdown to choose.' AS choice
