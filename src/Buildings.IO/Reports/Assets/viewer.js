// Draws each visible 3D view as SVG, in parallel projection, from the data that Scene.cs writes. All views share one camera.
(() => {
  "use strict";

  const WIDTH = 760, HEIGHT = 400, MARGIN = 24, DEGREE = Math.PI / 180;
  const CAMERAS = { corner: [54, 31], end: [0, 0], side: [90, 0], plan: [90, 90] };
  // Kept on the window, so that it outlasts a report that the workbench writes anew.
  const camera = (window.reportCamera ??= { turn: CAMERAS.corner[0], tilt: CAMERAS.corner[1], gain: 1 });
  const scenes = new Map();

  const triples = (flat) => Array.from({ length: flat.length / 3 }, (_, i) => flat.slice(3 * i, 3 * i + 3));
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

  function sceneOf(viewer) {
    if (!scenes.has(viewer)) {
      const data = JSON.parse(viewer.querySelector("script").textContent);
      scenes.set(viewer, { ...data, points: triples(data.points), moves: triples(data.moves) });
    }
    return scenes.get(viewer);
  }

  // To the right, down and towards the eye.
  function rotate([x, y, z]) {
    const [cosTurn, sinTurn] = [Math.cos(camera.turn * DEGREE), Math.sin(camera.turn * DEGREE)];
    const [cosTilt, sinTilt] = [Math.cos(camera.tilt * DEGREE), Math.sin(camera.tilt * DEGREE)];
    const near = z * cosTurn - x * sinTurn;
    return [x * cosTurn + z * sinTurn, near * sinTilt - y * cosTilt, near * cosTilt + y * sinTilt];
  }

  // The projection that fits these points into the picture.
  function fit(points) {
    const low = [Infinity, Infinity], high = [-Infinity, -Infinity];
    for (const point of points.map(rotate)) {
      for (const axis of [0, 1]) {
        low[axis] = Math.min(low[axis], point[axis]);
        high[axis] = Math.max(high[axis], point[axis]);
      }
    }
    const scale = 1 / Math.max((high[0] - low[0]) / (WIDTH - 6 * MARGIN), (high[1] - low[1]) / (HEIGHT - 2 * MARGIN), 1);
    return (point) => {
      const [right, down, near] = rotate(point);
      return [WIDTH / 2 + scale * (right - (low[0] + high[0]) / 2), HEIGHT / 2 + scale * (down - (low[1] + high[1]) / 2), near];
    };
  }

  function element(name, attributes, text) {
    const made = document.createElementNS(document.querySelector("svg").namespaceURI, name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
    if (text !== undefined) made.textContent = text;
    return made;
  }

  const trace = (points) => "M" + points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
  const path = (style, traces) => element("path", { class: style, d: traces.join("") });

  // Panels and lines in the order of painting. Seen from above, a floor hides only what is lower, so the lowest point decides first.
  function structure(scene, view, screen) {
    const height = (indices) => Math.min(...indices.map((i) => (camera.tilt < 0 ? -1 : 1) * scene.points[i][1]));
    const outline = (indices) => trace(indices.map((i) => screen[i]));
    const items = [
      ...scene.panels.map((panel, index) => ({ panel, index, order: height(panel.corners) - 2, near: mean(panel.corners.map((i) => screen[i][2])) })),
      ...scene.members.map((line) => ({ line, order: height(line), near: 0 })),
      ...scene.walls.map((wall) => ({ wall, order: height(wall) - 1, near: mean(wall.map((i) => screen[i][2])) })),
    ].sort((a, b) => a.order - b.order || a.near - b.near);

    const painted = [];
    let waiting = [];
    const paintLines = () => {
      if (waiting.length) painted.push(path("member", waiting));
      waiting = [];
    };
    for (const { panel, index, line, wall } of items) {
      if (line) {
        waiting.push(outline(line));
        continue;
      }
      paintLines();
      if (wall) {
        painted.push(path("wall", [outline(wall), "Z"]));
        continue;
      }
      const shape = path(isUpright(panel.corners.map((i) => scene.points[i])) ? "panel upright" : "panel", [outline(panel.corners), "Z"]);
      shape.setAttribute("fill", view.fills[index] ?? "none");
      shape.append(element("title", {}, panel.tip));
      painted.push(shape);
    }
    paintLines();

    // Faintly once more, so that a core shows through the floors.
    return [...painted, ...scene.cores.map((wall) => path("wall through", [outline(wall), "Z"]))];
  }

  function isUpright([a, b, c]) {
    const [u, v] = [b, c].map((point) => point.map((value, axis) => value - a[axis]));
    return Math.abs(u[2] * v[0] - u[0] * v[2]) < 0.2 * Math.hypot(u[1] * v[2] - u[2] * v[1], u[0] * v[1] - u[1] * v[0]);
  }

  // Earlier labels win where two would overlap.
  function labels(view, project) {
    const placed = [];
    for (const { at, text } of view.labels) {
      const [x, y] = project(at), half = 3.3 * text.length + 3;
      if (placed.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 14)) continue;
      placed.push({ x: Math.min(Math.max(x, half), WIDTH - half), y, half, text });
    }
    return placed.flatMap(({ x, y, half, text }) => [
      element("rect", { x: x - half + 1, y: y - 6, width: 2 * half - 2, height: 12, class: "ground" }),
      element("text", { x, y: y + 3.7, class: "value" }, text),
    ]);
  }

  function axes() {
    const [x, y] = [44, HEIGHT - 40];
    return ["x", "y", "z"].flatMap((name, axis) => {
      const [right, down] = rotate([0, 1, 2].map((each) => (each === axis ? 1 : 0)));
      if (Math.hypot(right, down) < 0.2) return [];
      return [
        path("triad", [trace([[x, y], [x + 26 * right, y + 26 * down]])]),
        element("text", { x: x + 35 * right, y: y + 35 * down + 4, class: "axis" }, name),
      ];
    });
  }

  function draw(viewer) {
    const scene = sceneOf(viewer);
    const view = scene.views[viewer.querySelector("select")?.selectedIndex ?? 0];
    const times = view.deflected ? camera.gain * scene.moveScale : 0;
    const moved = scene.points.map((point, i) => point.map((value, axis) => value + times * scene.moves[i][axis]));
    const diagram = view.diagram.map(triples);
    const project = fit([...scene.points, ...moved, ...diagram.flat()]);
    const screen = moved.map(project);
    const unloaded = times ? scene.members.map((line) => [line[0], line.at(-1)]) : [];
    const factor = times && scene.magnification ? `Displacements × ${Number((camera.gain * scene.magnification).toPrecision(3))}` : "";

    const svg = viewer.querySelector(".scene");
    svg.classList.toggle("dense", scene.members.length > 500);
    svg.classList.toggle("deflected", times > 0 && scene.panels.length === 0);
    const drawing = document.createDocumentFragment();
    for (const part of [
      path("unloaded", unloaded.map((line) => trace(line.map((i) => project(scene.points[i]))))),
      path("support", scene.supports.map((i) => trace([screen[i]]) + "m-5,0h10v3h-10z")),
      ...structure(scene, view, screen),
      ...diagram.map((outline) => path("diagram", [trace(outline.map(project)), "Z"])),
      ...labels(view, project),
      ...axes(),
      element("text", { x: WIDTH - 10, y: HEIGHT - 10, class: "factor" }, factor),
    ]) drawing.append(part);
    svg.replaceChildren(drawing);
    Object.assign(viewer.querySelector("input"), { value: camera.gain, disabled: !view.deflected });
  }

  const viewers = [...document.querySelectorAll(".viewer")];
  const drawAll = () => viewers.filter((viewer) => !viewer.closest("[hidden]")).forEach(draw);

  let isDue = false;
  function drawSoon() {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      drawAll();
    });
  }

  function look(newTurn, newTilt) {
    [camera.turn, camera.tilt] = [newTurn, Math.max(-90, Math.min(90, newTilt))];
    drawSoon();
  }

  for (const viewer of viewers) {
    const svg = viewer.querySelector(".scene");
    let grip = null;
    svg.addEventListener("pointerdown", (event) => {
      svg.setPointerCapture(event.pointerId);
      grip = { x: event.clientX, y: event.clientY, ...camera };
    });
    svg.addEventListener("pointermove", (event) => {
      if (grip) look(grip.turn + 0.4 * (event.clientX - grip.x), grip.tilt + 0.4 * (event.clientY - grip.y));
    });
    svg.addEventListener("lostpointercapture", () => (grip = null));
    svg.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: [-10, 0], ArrowRight: [10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10] }[event.key];
      if (!step) return;
      event.preventDefault();
      look(camera.turn + step[0], camera.tilt + step[1]);
    });
    viewer.querySelector("input").addEventListener("input", ({ target }) => {
      camera.gain = target.valueAsNumber;
      drawSoon();
    });
    for (const button of viewer.querySelectorAll("button")) button.addEventListener("click", () => look(...CAMERAS[button.dataset.camera]));
  }

  document.addEventListener("shown", drawAll);
  drawAll();
})();
