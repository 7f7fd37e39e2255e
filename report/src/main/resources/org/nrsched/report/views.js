// A study ranges over dimensions: each swept setting, and then the UE count. A view runs along one and holds the others.
const capitalised = text => text[0].toUpperCase() + text.slice(1);

function listDimensions() {
  const settings = data.axes.map(({name, unit, values, labels, numbers}, a) => ({
    label: name, title: name + (unit && ` (${unit})`),
    values: values.map((text, i) => ({key: text, x: numbers[i] ?? i, label: labels[i]})),
    isNumeric: numbers.length > 0, keyOf: item => (data.variants[item.variant] ?? item).values[a],
  }));
  const counts = [...new Set(data.points.map(point => point.ues))].sort((a, b) => a - b);
  const load = {label: 'load', title: data.load, values: counts.map(ues => ({key: ues, x: ues, label: `${ues} ${data.load}`})), isNumeric: true, keyOf: point => point.ues, isLoad: true};
  return [...settings, load];
}

// `held` maps the other dimensions to a key each.
function viewAlong(dimension, held, candidates) {
  const valueOf = item => dimension.values.find(value => value.key === dimension.keyOf(item));
  const items = candidates.filter(item => [...held].every(([other, key]) => other.keyOf(item) === key)).sort((a, b) => valueOf(a).x - valueOf(b).x);
  return {items, title: dimension.title, xs: items.map(item => valueOf(item).x), words: dimension.isNumeric ? null : items.map(item => valueOf(item).label)};
}

// Offers the dimensions and the values to hold, and draws the view whenever one changes.
// A search tries other counts for each variant, so along a setting it has capacities and no points.
function offerViews(drawPoints, drawCapacities) {
  const dimensions = listDimensions();
  const varied = dimensions.filter(dimension => dimension.values.length > 1);
  offer('view', varied.length ? varied : dimensions.slice(-1), 0, dimension => {
    const ofCapacity = data.satisfiedTarget !== null && !dimension.isLoad;
    const others = dimensions.filter(other => other !== dimension && !(ofCapacity && other.isLoad));
    const firstOf = other => other.isLoad ? other.values.length - 1 : 0;
    const held = new Map(others.map(other => [other, other.values[firstOf(other)].key]));
    const draw = () => {
      const view = viewAlong(dimension, held, ofCapacity ? data.variants : data.points);
      const heading = varied.length ? `Against ${dimension.label}` : `At ${data.points[0].label}`;
      document.getElementById('heading').textContent = view.items.length ? heading : 'No seed is finished at these values';
      if (view.items.length) (ofCapacity ? drawCapacities : drawPoints)(view);
      else ['overall', 'control', 'paired', 'by-class', 'paper'].forEach(emptied);
    };
    const parent = emptied('held');
    for (const other of others) {
      fill(element('select', element('label', parent, `${capitalised(other.label)} `)), other.values, firstOf(other), ({key}) => {
        if (held.get(other) === key) return;
        held.set(other, key);
        draw();
      });
    }
    draw();
  });
}
