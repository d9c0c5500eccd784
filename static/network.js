// The graph view of a result. A click on a node adds its neighbours, a few of each kind at a time.
import { drag, forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY, select, zoom, zoomIdentity } from "./vendor/d3.js";
import { captionsOf, makeRoom, placeNames, titleOf } from "./network-labels.js";

const radius = 11;
const mostNodes = 400;
// Beyond so many relationships, only those that the query returned or those of the chosen node are named.
const mostNamed = 24;
const kinds = ["Zone", "Occurrence", "Part", "Element", "Breakdown", "Property"];
const kindOf = (node) => kinds.find((kind) => node.labels.includes(kind)) ?? node.labels.at(-1) ?? "Node";
const styleOf = (kind) => `kind-${kinds.indexOf(kind) + 1}`;
const counted = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

// curve bows further for each relationship that a pair has already, and ends at the rim of its target.
function curve({ source, target, place }) {
  if (source === target) {
    const reach = 45 + 15 * place;
    const top = { x: source.x, y: source.y - reach * 0.8 };
    return { path: `M${source.x} ${source.y}c${-reach} ${-reach} ${reach} ${-reach} 8 -8`, at: () => top };
  }
  const dx = target.x - source.x;
  const dy = target.y - source.y;
  const side = source.element < target.element ? 1 : -1;
  const bow = (side * 28 * Math.ceil(place / 2) * (place % 2 ? 1 : -1)) / (Math.hypot(dx, dy) || 1);
  const control = { x: source.x + dx / 2 - dy * bow, y: source.y + dy / 2 + dx * bow };
  const back = (radius + 1) / (Math.hypot(control.x - target.x, control.y - target.y) || 1);
  const end = { x: target.x + (control.x - target.x) * back, y: target.y + (control.y - target.y) * back };
  const along = (axis, t) => (1 - t) ** 2 * source[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * target[axis];
  return { path: `M${source.x} ${source.y}Q${control.x} ${control.y} ${end.x} ${end.y}`, at: (t) => ({ x: along("x", t), y: along("y", t) }) };
}

class Network {
  nodes = new Map();
  edges = new Map();
  pairs = new Map();
  chosen = null;

  constructor(element) {
    this.root = select(element);
    this.address = element.dataset.expand;
    this.svg = this.root.select("svg");
    this.zoom = zoom().scaleExtent([0.1, 4]).on("zoom", ({ transform }) => this.svg.select(".world").attr("transform", transform));
    this.svg.call(this.zoom).on("dblclick.zoom", null);
    this.root.select("[name=fit]").on("click", () => this.fit());
  }

  // add keeps what is there where it is, and starts what is new beside the node that it came from.
  add(nodes, from) {
    for (const [i, node] of nodes.filter(({ element }) => !this.nodes.has(element)).entries()) {
      const start = from ? { x: from.x + 60 * Math.cos(i), y: from.y + 60 * Math.sin(i) } : {};
      this.nodes.set(node.element, { ...node, ...start, rounds: 0 });
    }
    for (const node of nodes) {
      for (const edge of node.edges.filter(({ element, to }) => !this.edges.has(element) && this.nodes.has(to))) {
        if (from && from.element !== node.element && from.element !== edge.to) continue;
        const pair = [node.element, edge.to].sort().join(" ");
        const place = this.pairs.get(pair) ?? 0;
        this.pairs.set(pair, place + 1);
        this.edges.set(edge.element, { ...edge, source: this.nodes.get(node.element), target: this.nodes.get(edge.to), place });
      }
    }
    this.layOut(from);
    this.draw();
    this.fit();
  }

  layOut(anchor) {
    if (anchor) Object.assign(anchor, { fx: anchor.x, fy: anchor.y });
    forceSimulation([...this.nodes.values()])
      .force("links", forceLink([...this.edges.values()]).distance(190))
      .force("apart", forceManyBody().strength(-260))
      .force("room", forceCollide(48))
      .force("x", forceX().strength(0.03))
      .force("y", forceY().strength(0.09))
      .alpha(anchor ? 0.5 : 1)
      .stop()
      .tick(250);
    makeRoom(captionsOf([...this.nodes.values()], kindOf), radius);
    if (anchor) Object.assign(anchor, { fx: null, fy: null });
  }

  fit() {
    const { width, height } = this.svg.node().getBoundingClientRect();
    const box = this.svg.select(".world").node().getBBox();
    const scale = Math.min(1.3, width / (box.width + 40), height / (box.height + 40));
    const view = zoomIdentity.translate(width / 2, height / 2).scale(scale).translate(-box.x - box.width / 2, -box.y - box.height / 2);
    this.svg.call(this.zoom.transform, view);
  }

  draw() {
    const touches = ({ source, target }) => source === this.chosen || target === this.chosen;
    const captions = captionsOf([...this.nodes.values()], kindOf);
    const all = [...this.edges.values()];
    const groups = [all.filter(touches), all.filter((edge) => edge.returned), all];
    const wanted = new Set(groups.filter(({ length }) => length <= mostNamed).flat());
    const places = placeNames(wanted, curve, captions, radius);
    this.svg.select(".edges").selectAll("g").data(this.edges.values(), (edge) => edge.element)
      .join((fresh) => this.makeEdges(fresh))
      .classed("named", (edge) => places.has(edge))
      .classed("near", touches)
      .each(function (edge) {
        const { path, at } = curve(edge);
        const { x, y } = places.get(edge) ?? at(0.5);
        select(this).select("path").attr("d", path);
        select(this).select("text").attr("x", x).attr("y", y);
      });
    this.svg.select(".nodes").selectAll("g").data(this.nodes.values(), (node) => node.element)
      .join((fresh) => this.makeNodes(fresh))
      .classed("chosen", (node) => node === this.chosen)
      .attr("transform", ({ x, y }) => `translate(${x} ${y})`)
      .selectAll("text").data((node) => captions.get(node))
      .join("text").attr("y", (_, line) => radius + 10 + 12 * line).classed("detail", (_, line) => line > 0).text((text) => text);
    this.root.select(".range").text(`${counted(this.nodes.size, "node")}, ${counted(this.edges.size, "relationship")}`);
    this.root.select(".kinds").selectAll("span").data([...new Set([...this.nodes.values()].map(kindOf))].sort())
      .join("span").attr("class", styleOf).text((kind) => kind);
  }

  makeEdges(fresh) {
    const groups = fresh.append("g").classed("implied", (edge) => !edge.returned);
    groups.append("path").attr("marker-end", "url(#arrow)");
    groups.append("text").text((edge) => edge.type);
    return groups;
  }

  makeNodes(fresh) {
    const groups = fresh.append("g").attr("class", (node) => styleOf(kindOf(node))).attr("role", "button").attr("tabindex", 0);
    groups.append("title").text((node) => `${kindOf(node)} ${titleOf(node)}`);
    groups.append("circle").attr("r", radius);
    groups.on("click", (_, node) => this.expand(node));
    groups.on("keydown", (event, node) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.expand(node);
    });
    return groups.call(drag().clickDistance(4).on("drag", ({ x, y }, node) => {
      Object.assign(node, { x, y });
      this.draw();
    }));
  }

  async expand(node) {
    this.chosen = node;
    this.draw();
    this.describe(node, ["Looking for its neighbours…"]);
    const body = JSON.stringify({ node: node.element, round: node.rounds, drawn: [...this.nodes.keys()] });
    try {
      if (this.nodes.size >= mostNodes) throw new Error(`${mostNodes} nodes are the most that are drawn`);
      const response = await fetch(this.address, { method: "POST", headers: { "Content-Type": "application/json" }, body });
      if (!response.ok || response.redirected) throw new Error("the server did not answer. Load the page again");
      const { nodes, neighbours, shown } = await response.json();
      // Neo4j gives the id of a deleted node to another.
      if (!nodes.some(({ element, key, rev }) => element === node.element && key === node.key && rev === node.rev)) {
        throw new Error("it has been deleted since the query ran");
      }
      const lines = neighbours.map(({ type, outgoing, total }) =>
        `${outgoing ? "→" : "←"} ${type}: ${total > shown ? `${shown} of ` : ""}${total.toLocaleString("en")}`);
      if (neighbours.some(({ total }) => total > shown)) {
        node.rounds++;
        lines.push("Click it again for more.");
      }
      this.add(nodes, node);
      this.describe(node, lines.length > 0 ? lines : ["It has no neighbours."]);
    } catch (error) {
      this.describe(node, [`Its neighbours cannot be shown: ${error.message}.`]);
    }
  }

  describe(node, lines) {
    if (node !== this.chosen) return;
    const about = this.root.select(".about").text("");
    const title = titleOf(node) || kindOf(node);
    const heading = about.append("h2");
    (node.url ? heading.append("a").attr("href", node.url) : heading).text(title);
    about.append("p").attr("class", "quiet").text(`:${node.labels.join(" :")}`);
    about.append("ul").selectAll("li").data(lines).join("li").text((line) => line);
  }
}

export function startNetwork(element) {
  new Network(element).add(JSON.parse(element.dataset.nodes));
  element.dataset.state = "ready";
}
