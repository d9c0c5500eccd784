// include tree-parent
RETURN COUNT { (parent)<-[:PART_OF]-() } + COUNT { (parent)<-[:ROOT_OF]-() } AS total
