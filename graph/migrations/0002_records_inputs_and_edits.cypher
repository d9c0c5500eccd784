// A revision of format 1 is read as it is: format 2 only adds nodes and properties.
CREATE INDEX zonegraph_view_rev IF NOT EXISTS FOR (n:View) ON (n.rev);
CREATE INDEX zonegraph_breakdown_context_rev IF NOT EXISTS FOR (n:BreakdownContext) ON (n.rev);
CREATE INDEX zonegraph_breakdown_of_rev IF NOT EXISTS FOR (n:BreakdownOf) ON (n.rev);
CREATE INDEX zonegraph_content_digest IF NOT EXISTS FOR (n:ZonegraphContent) ON (n.digest);
