// Draws a lane for each satellite and signal. It runs after message.js, and uses its functions.
'use strict';

const INTACT = 1, DAMAGED = 2, CUTOVER = 4;
const SEVERITIES = [null, 'notice', 'warning', 'error'];
const MARKS = [null, '#5b6675', '#b87400', '#a50026'];
const STATUSES = {HEALTHY: null, MARGINAL: '#e69f00', UNUSABLE: '#1c2430'};
const HEIGHT = 32;
const view = document.getElementById('view');

// A lane comes as runs of [length, flags, worst severity, state].
function cells(row) {
  const all = [];
  for (let i = 0; i < row.runs.length; i += 4) {
    const cell = {flags: row.runs[i + 1], severity: row.runs[i + 2], state: data.states[row.runs[i + 3]]};
    for (let n = 0; n < row.runs[i]; n++) all.push(cell);
  }
  return all;
}

// A Date has no leap seconds, so it spells GPS time as it is.
function time(seconds) {
  return new Date(Date.UTC(1980, 0, 6) + 1000 * seconds).toISOString().slice(0, 19);
}

function context(canvas, width, height) {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const pen = canvas.getContext('2d');
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

function box(pen, colour, x, y, width, height) {
  pen.fillStyle = colour;
  pen.fillRect(x, y, width, height);
}

function triangle(pen, colour, x) {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.moveTo(x - 5, 0);
  pen.lineTo(x + 5, 0);
  pen.lineTo(x, 9);
  pen.fill();
}

// What matters more is drawn later, and at least two pixels wide.
function drawLane(lane) {
  const width = lane.canvas.clientWidth;
  const pen = context(lane.canvas, width, HEIGHT);
  const step = width / lane.cells.length;
  const each = (least, draw) => lane.cells.forEach((cell, i) => {
    const x = Math.floor(i * step);
    draw(cell, x, Math.max(least, Math.floor((i + 1) * step) - x));
  });
  each(1, (cell, x, w) => {
    if (cell.flags & INTACT) box(pen, '#9fd3b4', x, 9, w, 10);
    if (cell.state) box(pen, cell.state.colour, x, 20, w, 6);
  });
  each(2, (cell, x, w) => {
    if (cell.flags & DAMAGED) box(pen, '#d7191c', x, 9, w, 10);
    if (cell.state && STATUSES[cell.state.status]) box(pen, STATUSES[cell.state.status], x, 27, w, 4);
  });
  each(2, (cell, x) => cell.flags & CUTOVER && box(pen, '#2c3e9e', x, 6, 2, 20));
  [1, 2, 3].forEach(severity => {
    let drawn = -Infinity;
    each(1, (cell, x) => {
      if (cell.severity !== severity || x < drawn + 4) return;
      drawn = x;
      triangle(pen, MARKS[severity], x + step / 2);
    });
  });
  if (lane.canvas === document.activeElement) {
    pen.strokeRect((lane.at + 0.5) * step - 3, 0.5, 6, HEIGHT - 1);
  }
}

function drawAxis(canvas) {
  const width = canvas.clientWidth;
  const pen = context(canvas, width, HEIGHT);
  const seconds = data.cells * data.cellSeconds;
  const least = seconds * 85 / width;
  const step = [6, 30, 60, 120, 300, 600, 1800, 3600, 7200, 10800, 21600, 43200].find(tick => tick >= least)
    || 86400 * Math.ceil(least / 86400);
  pen.font = '12px system-ui, sans-serif';
  let day = '';
  for (let tick = Math.ceil(data.from / step) * step; tick < data.from + seconds; tick += step) {
    const x = (tick - data.from) / seconds * width;
    const [date, clock] = time(tick).split('T');
    box(pen, '#4a5563', x, 16, 1, 16);
    if (x + 55 > width) break;
    pen.fillText(clock, x + 3, 28);
    if (date !== day) pen.fillText(date, x, 12);
    day = date;
  }
}

function tell(lane, index) {
  const cell = lane.cells[index];
  const from = data.from + index * data.cellSeconds;
  const heard = ['not heard', 'intact', 'damaged', 'partly damaged'][cell.flags & (INTACT | DAMAGED)];
  return [
    `${lane.name}, ${time(from)} for ${data.cellSeconds} s: ${heard}${cell.flags & CUTOVER ? ', cutover' : ''}`,
    cell.state && cell.state.text,
    cell.severity && `Worst finding: ${SEVERITIES[cell.severity]}. Click or press Enter to open it.`,
  ].filter(line => line).join('\n');
}

function listFindings(parent, findings, choose) {
  const list = add(parent, 'ul', 'findings');
  return findings.map(finding => {
    const button = add(add(list, 'li'), 'button', finding.severity, `${finding.severity} ${finding.text}`);
    button.addEventListener('click', () => choose(finding));
    return button;
  });
}

const dialog = add(document.body, 'dialog');
dialog.setAttribute('aria-label', 'Findings and their messages');

function openFindings(findings) {
  dialog.replaceChildren();
  add(dialog, 'button', 'close', 'Close').addEventListener('click', () => dialog.close());
  const buttons = listFindings(dialog, findings, show);
  const body = add(dialog, 'div');
  function show(finding) {
    buttons.forEach((button, i) => findings[i] === finding
      ? button.setAttribute('aria-current', 'true') : button.removeAttribute('aria-current'));
    body.replaceChildren();
    if (data.texts[finding.clause]) add(body, 'p', '', data.texts[finding.clause]);
    if (finding.message === undefined) add(body, 'p', '', 'This page holds no message for this finding.');
    else drawMessage(body, data.messages[finding.message]);
  }
  if (findings.length) show(findings.reduce((worst, other) =>
    SEVERITIES.indexOf(other.severity) > SEVERITIES.indexOf(worst.severity) ? other : worst));
  else add(body, 'p', '', 'The findings of this time are left out of the page. Run verify with --start and --duration for them.');
  dialog.showModal();
}

function openCell(lane, index) {
  if (lane.cells[index].severity) {
    openFindings(data.findings.filter(finding => finding.row === lane.index && finding.cell === index));
  }
}

// Returns the next cell in a direction where something changes. Notices come with each message, and are no change.
function nextStop(lane, direction) {
  const isStop = (cell, before) => cell.severity > 1 || cell.flags & CUTOVER || cell.state !== before.state
    || (cell.flags ^ before.flags) & (INTACT | DAMAGED);
  let index = lane.at + direction;
  while (index > 0 && index < lane.cells.length - 1 && !isStop(lane.cells[index], lane.cells[index - 1])) {
    index += direction;
  }
  return Math.max(0, Math.min(lane.cells.length - 1, index));
}

// A mark is wider than its cell, so the nearest one within reach wins.
function pointed(lane, event) {
  const step = lane.canvas.clientWidth / lane.cells.length;
  const index = Math.max(0, Math.min(lane.cells.length - 1, Math.floor(event.offsetX / step)));
  for (let away = 0; away * step <= 6; away++) {
    const found = [index - away, index + away].find(i => lane.cells[i] && lane.cells[i].severity);
    if (found !== undefined) return found;
  }
  return index;
}

function listen(lane, lanes, detail) {
  const move = index => {
    lane.at = index;
    detail.textContent = tell(lane, index);
    drawLane(lane);
  };
  const keys = {
    ArrowLeft: () => move(nextStop(lane, -1)),
    ArrowRight: () => move(nextStop(lane, 1)),
    Home: () => move(0),
    End: () => move(lane.cells.length - 1),
    ArrowUp: () => lanes[lane.index - 1]?.canvas.focus(),
    ArrowDown: () => lanes[lane.index + 1]?.canvas.focus(),
    Enter: () => openCell(lane, lane.at),
  };
  lane.canvas.addEventListener('keydown', event => {
    if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  });
  lane.canvas.addEventListener('focus', () => {
    // The lanes are one stop for Tab, so that the list of findings is near.
    lanes.forEach(other => other.canvas.tabIndex = other === lane ? 0 : -1);
    move(lane.at);
  });
  lane.canvas.addEventListener('blur', () => drawLane(lane));
  lane.canvas.addEventListener('pointermove', event => detail.textContent = tell(lane, pointed(lane, event)));
  lane.canvas.addEventListener('click', event => {
    move(pointed(lane, event));
    openCell(lane, lane.at);
  });
}

function drawLegend() {
  const legend = add(view, 'ul', 'legend');
  const entry = (text, draw) => {
    const item = add(legend, 'li');
    draw(context(add(item, 'canvas'), 22, 14));
    item.append(text);
  };
  entry('intact', pen => box(pen, '#9fd3b4', 0, 2, 22, 10));
  entry('damaged', pen => box(pen, '#d7191c', 0, 2, 22, 10));
  entry('not heard', pen => pen.strokeRect(0.5, 2.5, 21, 9));
  entry('cutover', pen => box(pen, '#2c3e9e', 10, 0, 2, 14));
  entry('accuracy, from 2.4 m or better to no prediction', pen =>
    data.scale.forEach((colour, i) => box(pen, colour, i * 22 / data.scale.length, 4, 2, 6)));
  entry('marginal', pen => box(pen, STATUSES.MARGINAL, 0, 6, 22, 4));
  entry('not usable', pen => box(pen, STATUSES.UNUSABLE, 0, 6, 22, 4));
  [3, 2, 1].forEach(severity => entry(SEVERITIES[severity], pen => triangle(pen, MARKS[severity], 11)));
}

function drawLanes() {
  drawLegend();
  const picture = add(view, 'div');
  const head = add(picture, 'div', 'axis');
  add(head, 'span', '', 'GPS time');
  const axis = add(head, 'canvas');
  const lanes = data.rows.map((row, index) => {
    const line = add(picture, 'div', 'lane');
    add(line, 'span', '', row.name).title = row.name;
    const canvas = add(line, 'canvas');
    canvas.tabIndex = index === 0 ? 0 : -1;
    canvas.setAttribute('role', 'application');
    canvas.setAttribute('aria-label', `${row.name} over time`);
    return {name: row.name, index, canvas, cells: cells(row), at: 0};
  });
  const detail = addDetail(picture,
    'Point at a row, or reach the rows with Tab.\nThe arrow keys go from change to change and from row to row, and Enter opens a finding.');
  lanes.forEach(lane => listen(lane, lanes, detail));
  new ResizeObserver(() => {
    drawAxis(axis);
    lanes.forEach(drawLane);
  }).observe(axis);
}

if (data.rows.length) drawLanes();
add(view, 'h2', '', 'Findings');
if (!data.findings.length) add(view, 'p', '', 'There is none.');
// The worst come first, and a long list of one code starts folded.
for (const severity of ['error', 'warning', 'notice']) {
  const own = data.findings.filter(finding => finding.severity === severity);
  for (const code of new Set(own.map(finding => finding.code))) {
    const group = own.filter(finding => finding.code === code);
    const details = add(view, 'details');
    details.open = group.length <= 10;
    add(details, 'summary', '', `${severity} ${code}: ${group.length} listed`);
    listFindings(details, group, finding => openFindings([finding]));
  }
}
