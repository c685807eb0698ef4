/** Search, which is all that needs a script. It reads the page's own text, and writes only text. */
export const SCRIPT = `
const [search, count, found, contents] = ['search', 'count', 'found', 'contents'].map((id) => document.getElementById(id));
const LIMIT = 100;
const fold = (text) => text.toLowerCase().replace(/[\\s_]/g, '');
let entries;
const read = () => [...document.querySelectorAll('section.object')].flatMap((section) => {
  const table = section.querySelector('h2').textContent;
  const entry = (rank, label, cell) => cell ? [{ rank, label, cell, section, text: fold(cell.textContent) }] : [];
  return [
    ...entry(0, table, section.querySelector('h2')),
    ...entry(2, table, section.querySelector('p.comment')),
    ...[...section.querySelectorAll('td.name')].flatMap((name) => [
      ...entry(1, table + '.' + name.textContent, name),
      ...entry(2, table + '.' + name.textContent, name.parentNode.querySelector('.comment')),
    ]),
  ];
});
search.hidden = false;
search.addEventListener('input', () => {
  const wanted = fold(search.value);
  const fits = (each) => each.text.includes(wanted) || (each.rank === 1 && wanted.includes('.') && fold(each.label).includes(wanted));
  const hits = wanted ? (entries ??= read()).filter(fits) : [];
  hits.sort((a, b) => a.rank - b.rank || a.text.length - b.text.length);
  contents.hidden = wanted !== '';
  count.textContent = !wanted ? '' : hits.length > LIMIT ? 'The first ' + LIMIT + ' of ' + hits.length : hits.length + ' found';
  found.replaceChildren(...hits.slice(0, LIMIT).map(({ rank, label, cell, section }) => {
    const [item, link, remark] = ['li', 'a', 'small'].map((name) => document.createElement(name));
    link.href = '#' + section.id;
    remark.textContent = rank === 2 ? cell.textContent : '';
    link.append(label, remark);
    link.addEventListener('click', () => setTimeout(() => {
      document.querySelector('.hit')?.classList.remove('hit');
      cell.closest('tr')?.classList.add('hit');
      cell.scrollIntoView({ block: 'nearest' });
    }));
    item.append(link);
    return item;
  }));
});
search.addEventListener('keydown', ({ key }) => key === 'Enter' && found.querySelector('a')?.click());
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
  search.select();
});
`;
