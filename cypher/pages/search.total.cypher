MATCH (block:SearchBlock {rev: $rev}) WHERE block.text CONTAINS $text
RETURN sum(size([entry IN split(block.text, '\n') WHERE entry CONTAINS $text])) AS total
