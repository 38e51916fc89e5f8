'use strict';
(() => {
  const byId = id => document.getElementById(id);
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const chart = byId('chart');
  const tooltip = byId('tooltip');
  const levels = [chart.firstElementChild, ...all('template').map(t => t.content.firstElementChild)];
  let shown = levels[0];
  let litJobs = null;
  let critical = false;
  const collapsed = new Set();

  const mode = (level = shown) => level.dataset.layout.split(' ')[0];
  const folded = () => shown.dataset.layout.endsWith(' folded');
  const levelAt = (layout, zoom) =>
    levels.find(level => level.dataset.layout === layout && Number(level.dataset.zoom) === zoom);
  const zoomed = factor => levelAt(shown.dataset.layout, shown.dataset.zoom * factor);
  // For each row, the spare row of its group, or -1.
  const groups = (level = shown) => level.dataset.groups?.split(',').map(Number) ?? [];
  const allGroups = new Set(groups(levels[0]).filter(spare => spare >= 0));
  const plotBox = () => shown.querySelector('.plot').getBoundingClientRect();

  function middle() {
    const names = shown.querySelector('.names').getBoundingClientRect();
    return (names.right + chart.getBoundingClientRect().right) / 2;
  }

  // Keeps the moment under x where it is.
  function show(level, x = middle()) {
    if (!level) return;
    const before = plotBox();
    const top = mode(level) === mode() ? chart.scrollTop : 0;
    shown = level;
    chart.replaceChildren(level);
    arrangeRows();
    const after = plotBox();
    chart.scrollLeft += after.left + after.width * (x - before.left) / before.width - x;
    chart.scrollTop = top;
    refresh();
  }

  function showLayout(rows, fold) {
    const layout = rows + (fold ? ' folded' : '');
    show(levels.findLast(level => level.dataset.layout === layout && Number(level.dataset.zoom) <= shown.dataset.zoom));
  }

  // Each group's own row is painted below the chart. Collapsing swaps it in for its members.
  function arrangeRows() {
    if (!shown.dataset.groups) return;
    const order = [...new Set(groups().map((spare, row) => collapsed.has(spare) ? spare : row))];
    const places = new Map(order.map((row, place) => [row, place]));
    const height = shown.dataset.rowHeight;
    for (const part of all('[data-row]', shown)) {
      const place = places.get(Number(part.dataset.row));
      part.style.display = place === undefined ? 'none' : '';
      part.setAttribute('transform', `translate(0 ${((place ?? 0) - part.dataset.row) * height})`);
    }
    for (const svg of all('.names, .plot', shown)) {
      svg.setAttribute('viewBox', `0 0 ${svg.viewBox.baseVal.width} ${order.length * height}`);
    }
  }

  function collapse(spares, on) {
    spares.forEach(spare => on ? collapsed.add(spare) : collapsed.delete(spare));
    tooltip.hidden = true;
    arrangeRows();
    refresh();
  }

  function refresh() {
    chart.classList.toggle('emphasis', critical || litJobs !== null);
    for (const bar of all('[data-o]', shown)) {
      const lit = litJobs?.has(bar.dataset.j) || critical && bar.classList.contains('critical');
      bar.classList.toggle('lit', lit);
    }
    for (const button of all('[data-rows]')) {
      button.setAttribute('aria-pressed', button.dataset.rows === mode());
    }
    for (const legend of all('[data-legend]')) {
      legend.hidden = legend.dataset.legend !== shown.dataset.layout;
    }
    byId('critical')?.setAttribute('aria-pressed', critical);
    byId('fold')?.setAttribute('aria-pressed', folded());
    byId('collapse')?.setAttribute('aria-pressed', collapsed.size === allGroups.size);
    byId('collapse')?.toggleAttribute('disabled', !shown.dataset.groups);
    byId('zoom-in').disabled = !zoomed(2);
    byId('zoom-out').disabled = !zoomed(0.5);
  }

  function light(job) {
    const again = litJobs?.size === 1 && litJobs.has(job);
    litJobs = job === undefined || again ? null : new Set([job]);
    byId('find').value = '';
    refresh();
  }

  function facts(row) {
    const headings = row.closest('table').tHead.rows[0].cells;
    return Object.fromEntries([...row.cells].map((c, i) => [headings[i].textContent.trim(), c.textContent.trim()]));
  }

  function describe(bar) {
    const row = byId('o' + bar.dataset.o);
    const step = facts(row);
    const job = facts(byId('j' + bar.dataset.j));
    return [
      `${step.Job} step ${step.Step} on ${row.closest('article').querySelector('h3').textContent}`,
      `${step.Start} to ${step.End}, takes ${step.Takes}`,
      step.Load && `Load ${step.Load}`,
      step.Pieces && `Pieces: ${step.Pieces}`,
      step.With && `With ${step.With}`,
      step.Slack && (step.Slack === 'none' ? 'No slack' : `Slack ${step.Slack}`),
      [`Job ends ${job.End}`, job.Due && `due ${job.Due}`, job.Deadline && `deadline ${job.Deadline}`].filter(Boolean).join(', ')
        + (job.Lateness ? `: ${job.Lateness}` : ''),
      step.Notes,
    ].filter(Boolean).join('\n');
  }

  const fit = () => show(levelAt(shown.dataset.layout, 1));
  const keys = { '+': () => show(zoomed(2)), '-': () => show(zoomed(0.5)), 0: fit, Escape: () => light() };
  keys['='] = keys['+'];
  byId('zoom-in').onclick = keys['+'];
  byId('zoom-out').onclick = keys['-'];
  byId('fit').onclick = fit;
  byId('print').onclick = () => print();
  byId('critical')?.addEventListener('click', () => {
    critical = !critical;
    refresh();
  });
  byId('baseline')?.addEventListener('click', event => {
    event.target.setAttribute('aria-pressed', byId('gantt').classList.toggle('outlines'));
  });
  for (const button of all('[data-rows]')) {
    button.onclick = () => showLayout(button.dataset.rows, folded());
  }
  byId('fold')?.addEventListener('click', () => showLayout(mode(), !folded()));
  byId('collapse')?.addEventListener('click', () => collapse(allGroups, collapsed.size < allGroups.size));
  byId('find').oninput = event => {
    const word = event.target.value.trim().toLowerCase();
    const found = all('#jobs tbody tr').filter(row => row.cells[0].textContent.toLowerCase().includes(word));
    litJobs = word ? new Set(found.map(row => row.id.slice(1))) : null;
    refresh();
  };
  for (const list of all('#jobs, #changes')) {
    list.onclick = event => {
      const row = event.target.closest('tbody tr');
      const job = row?.dataset.j ?? row?.id.slice(1);
      if (byId('j' + job) && getSelection().isCollapsed) {
        light(job);
        chart.scrollIntoView({ block: 'nearest' });
      }
    };
  }

  chart.onclick = event => {
    const part = event.target.closest('.names [data-row]');
    const row = Number(part?.dataset.row);
    if (allGroups.has(row)) collapse([row], false);
    else if (part && event.target.closest('[data-note]')) collapse([groups()[row]], true);
    else light(event.target.closest('[data-o]')?.dataset.j);
  };
  chart.onkeydown = event => {
    if (!event.ctrlKey && !event.metaKey) keys[event.key]?.();
  };
  chart.onpointerleave = () => tooltip.hidden = true;
  chart.onpointermove = event => {
    const bar = event.target.closest('[data-o], [data-note]');
    tooltip.hidden = !bar;
    if (!bar) return;
    tooltip.textContent = bar.dataset.note ?? describe(bar);
    const below = event.clientY + 18 + tooltip.offsetHeight < innerHeight;
    tooltip.style.left = Math.max(0, Math.min(event.clientX + 12, innerWidth - 400)) + 'px';
    tooltip.style.top = (below ? event.clientY + 18 : event.clientY - 10 - tooltip.offsetHeight) + 'px';
  };

  // A touchpad sends many small steps; they add up to one level.
  let wheel = 0;
  chart.addEventListener('wheel', event => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    wheel += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 40;
    if (Math.abs(wheel) >= 40) {
      show(zoomed(wheel < 0 ? 2 : 0.5), event.clientX);
      wheel = 0;
    }
  }, { passive: false });

  addEventListener('beforeprint', () => {
    fit();
    all('details').forEach(details => details.open = true);
  });
  all('.toolbar').forEach(toolbar => toolbar.hidden = false);
  refresh();
})();
