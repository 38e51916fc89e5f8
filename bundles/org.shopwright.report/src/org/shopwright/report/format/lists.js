(() => {
  const byId = id => document.getElementById(id);
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const isPressed = button => button.getAttribute('aria-pressed') === 'true';

  for (const heading of all('h2')) {
    const button = document.querySelector('nav').appendChild(document.createElement('button'));
    button.textContent = heading.textContent;
    button.onclick = () => heading.scrollIntoView();
  }

  const orders = all('#jobs tbody tr');
  const headings = all('#jobs th');

  // Empty cells have no rank, and come last either way.
  function sort(heading) {
    const was = heading.getAttribute('aria-sort');
    const direction = !was ? heading.dataset.first : was === 'ascending' ? 'descending' : 'ascending';
    const sign = direction === 'ascending' ? 1 : -1;
    const key = row => sign * (row.cells[heading.cellIndex].dataset.rank ?? sign * Number.MAX_SAFE_INTEGER);
    headings.forEach(other => other.removeAttribute('aria-sort'));
    heading.setAttribute('aria-sort', direction);
    const body = orders[0].parentNode;
    const sorted = orders.map(row => [key(row), row]).sort((a, b) => a[0] - b[0]);
    body.replaceChildren();
    sorted.forEach(([, row]) => body.append(row));
  }

  function filter() {
    const words = byId('order-filter').value.toLowerCase().split(',').map(word => word.trim()).filter(Boolean);
    const lateOnly = isPressed(byId('late-only'));
    for (const row of orders) {
      const text = words.length ? all('.words', row).map(cell => cell.textContent).join('\n').toLowerCase() : '';
      row.hidden = lateOnly && !row.classList.contains('late') || words.length > 0 && !words.some(word => text.includes(word));
    }
    const shown = orders.filter(row => !row.hidden).length;
    byId('order-count').textContent = shown < orders.length
      ? `${shown} of ${orders.length} shown`
      : 'A click on a heading sorts, and one on an order lights it up in the chart.';
  }

  headings.forEach(heading => heading.onclick = () => sort(heading));
  byId('order-filter').oninput = filter;
  byId('late-only').onclick = event => {
    event.target.setAttribute('aria-pressed', !isPressed(event.target));
    filter();
  };
  filter();

  if (!byId('load')) return;

  function showPeriod(period) {
    all('[data-period]').forEach(button => button.setAttribute('aria-pressed', button.dataset.period === period));
    all('[data-load]').forEach(table => table.hidden = table.dataset.load !== period);
  }

  function expand(button, on) {
    button.setAttribute('aria-expanded', on);
    all('tr + tr', button.closest('tbody')).forEach(member => member.hidden = !on);
  }

  all('[data-period]').forEach(button => button.onclick = () => showPeriod(button.dataset.period));
  for (const button of all('#load [aria-expanded]')) {
    button.onclick = () => expand(button, button.getAttribute('aria-expanded') === 'false');
    expand(button, false);
  }
  byId('hours').onclick = event => event.target.setAttribute('aria-pressed', byId('load').classList.toggle('hours'));

  // A long plan opens by week, which fits the screen and the paper.
  const tables = all('[data-load]');
  showPeriod((all('thead th', tables[0]).length > 24 ? tables.at(-1) : tables[0]).dataset.load);
})();
