// The words in the graph view: what each node is called, and where the names of relationships have room.
const shorten = (text) => (text.length > 24 ? `${text.slice(0, 14)}…${text.slice(-9)}` : text);
const distinct = (texts) => [...new Set(texts.filter(Boolean))];

export const titleOf = (node) => distinct([node.caption, node.own_name, node.name]).join(" · ");

function placeOf({ bbox_mm: box }) {
  const metres = (axis) => Math.round((box[axis] + box[axis + 3]) / 2) / 1000;
  return box?.length === 6 ? `at ${[0, 1, 2].map(metres).join("; ")} m` : "";
}

// captionsOf gives each node its lines: its tag or id, its own name or else its name, and its place if another would read the same.
export function captionsOf(nodes, kindOf) {
  const linesOf = (node) => distinct([node.caption || kindOf(node), node.own_name, node.name]).slice(0, 2).map(shorten);
  const captions = new Map(nodes.map((node) => [node, linesOf(node)]));
  const alike = Map.groupBy(nodes, (node) => [kindOf(node), ...captions.get(node)].join("\n"));
  for (const twins of [...alike.values()].filter(({ length }) => length > 1)) {
    for (const node of twins.filter(placeOf)) captions.get(node).push(placeOf(node));
  }
  return captions;
}

const boxAround = ({ x, y }, width, above, below) => ({ left: x - width / 2, right: x + width / 2, top: y - above, bottom: y + below });
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

// Widths are reckoned from the letters, since measuring would lay out the page again at each step of a drag.
const widthOf = (lines) => 6.6 * Math.max(...lines.map(({ length }) => length));

// makeRoom pushes apart the nodes whose captions would overlap, each pair the shorter way.
export function makeRoom(captions, radius) {
  const sized = [...captions].map(([node, lines]) => ({ node, width: widthOf(lines) + 10, height: 2 * radius + 12 + 12 * lines.length }));
  const separate = (a, b) => {
    const [upper, lower] = a.node.y < b.node.y ? [a, b] : [b, a];
    const across = (a.width + b.width) / 2 - Math.abs(a.node.x - b.node.x);
    const down = upper.height - (lower.node.y - upper.node.y);
    if (across < 1 || down < 1) return false;
    const axis = across < 2 * down ? "x" : "y";
    const push = (a.node[axis] < b.node[axis] ? 0.6 : -0.6) * (axis === "x" ? across : down);
    a.node[axis] -= push;
    b.node[axis] += push;
    return true;
  };
  let hasMoved = true;
  for (let round = 0; hasMoved && round < 100; round++) {
    hasMoved = false;
    for (const [i, a] of sized.entries()) {
      for (let j = 0; j < i; j++) hasMoved = separate(a, sized[j]) || hasMoved;
    }
  }
}

// placeNames puts each name as near the middle of its line as is free. One that has no room is left out, and shows when pointed at.
export function placeNames(edges, curve, captions, radius) {
  const taken = [...captions].flatMap(([node, lines]) => [
    boxAround(node, 2 * radius, radius, radius),
    boxAround(node, widthOf(lines), -radius, radius + 6 + 12 * lines.length),
  ]);
  const places = new Map();
  for (const edge of edges) {
    const boxAt = (point) => boxAround(point, 6.4 * edge.type.length + 4, 6, 6);
    const isFree = (point) => !taken.some((box) => overlap(box, boxAt(point)));
    const point = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82].map(curve(edge).at).find(isFree);
    if (!point) continue;
    places.set(edge, point);
    taken.push(boxAt(point));
  }
  return places;
}
