// Draws messages as their bits. All text goes into the page as text, never as markup.
'use strict';

const data = JSON.parse(document.getElementById('data').textContent);

function add(parent, tag, className, text) {
  const element = parent.appendChild(document.createElement(tag));
  if (className) element.className = className;
  if (text !== undefined) element.textContent = text;
  return element;
}

function addDetail(parent, text) {
  const detail = add(parent, 'p', 'detail', text);
  detail.setAttribute('aria-live', 'polite');
  return detail;
}

// Returns the runs of bits that belong to one field, or to none, and lie in one word.
function slices(layout) {
  const owners = new Array(layout.bits + 1).fill(-1);
  layout.fields.forEach((field, index) =>
    field.slices.forEach(([first, last]) => owners.fill(index, first, last + 1)));
  const runs = [];
  for (let bit = 1; bit <= layout.bits; bit++) {
    const word = Math.ceil(bit / layout.wordBits);
    const run = runs[runs.length - 1];
    if (run && run.field === owners[bit] && run.word === word) run.last = bit;
    else runs.push({field: owners[bit], word, first: bit, last: bit});
  }
  return runs;
}

function describe(message, layout, run, failed, suspects) {
  const field = layout.fields[run.field];
  const lines = field
    ? [`${field.name} [${field.key}], bits ${field.bits}`, data.texts[message.values[run.field]], data.texts[field.clause]]
    : [`Bits ${run.first}-${run.last} belong to no field`, 'They check or frame the message.'];
  if (failed) lines.push('A failed check covers these bits.');
  if (suspects.length) lines.push(`${message.suspicion}: bit ${suspects.join(', ')}.`);
  return lines.filter(line => line).join('\n');
}

function drawMessage(parent, message) {
  const layout = data.layouts[message.layout];
  const section = add(parent, 'section', 'message');
  add(section, 'h3', '', message.title);
  message.defects.forEach(text => add(section, 'p', 'defect', data.texts[text]));
  message.remarks.forEach(text => add(section, 'p', '', data.texts[text]));
  const words = add(section, 'div');
  const detail = addDetail(section, 'Point at a field, or reach it with Tab, for its value, meaning and clause.');
  const runs = slices(layout);
  const order = [...new Set(runs.map(run => run.field))];
  let row;
  runs.forEach((run, index) => {
    if (index === 0 || run.word !== runs[index - 1].word) {
      row = add(words, 'div', 'word');
      if (layout.wordBits < layout.bits) row.dataset.name = run.word;
    }
    const field = layout.fields[run.field];
    const failed = message.failed.some(([first, last]) => first <= run.last && last >= run.first);
    const suspects = message.suspects.filter(bit => bit >= run.first && bit <= run.last);
    const text = describe(message, layout, run, failed, suspects);
    run.button = add(row, 'button', `slice${field ? '' : ' check'}${failed ? ' failed' : ''}`);
    run.button.setAttribute('aria-label', text);
    run.button.style.setProperty('--bits', run.last - run.first + 1);
    // Neighbours get far hues, and red is kept for faults.
    if (field) run.button.style.setProperty('--hue', 35 + order.indexOf(run.field) * 107 % 280);
    add(run.button, 'small', '', field ? field.name : 'check');
    const code = add(run.button, 'code');
    for (let bit = run.first; bit <= run.last; bit++) {
      if (suspects.includes(bit)) add(code, 'mark', '', message.bits[bit - 1]);
      else code.append(message.bits[bit - 1]);
    }
    const show = () => {
      detail.textContent = text;
      runs.forEach(other => other.button.classList.toggle('lit', field ? other.field === run.field : other === run));
    };
    ['pointerenter', 'focus', 'click'].forEach(event => run.button.addEventListener(event, show));
  });
}

if (data.shown) data.shown.forEach(message => drawMessage(document.getElementById('view'), message));
