import {
  shownName,
  type Area,
  type Diagram,
  type EnumType,
  type Id,
  type Schema,
  type Table,
  type View,
  quoteQualified,
} from '@entiform/core';
import { overviewOf, type Overview } from '../areas/overview';
import { PLAIN_LOOK } from '../picture/look';
import { tag } from '../picture/markup';
import { pictureOf } from '../picture/picture';
import { areaSchema } from './area-schema';
import { anchor, counted, list, plain, Sections } from './html';
import { overviewPicture, type PageArea } from './overview-section';
import { SCRIPT } from './page-script';
import { STYLE } from './page-style';
import { placedScene } from './placed-scene';
import { neighboursIn, objectSection } from './table-sections';

// Every part is a section that the URL's fragment shows, so links, Back and the page itself work with no script.

type Described = Table | View | EnumType;

interface Part extends PageArea {
  area: Area;
  objects: (Table | View)[];
}

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/** One page that needs nothing else: the areas, and each table with its neighbours. With `only`, of that area alone. */
export async function printPage(diagram: Diagram, whole: Schema, only?: Area): Promise<string> {
  const schema = only ? areaSchema(diagram, only, whole) : whole;
  const objects = [...schema.tables, ...schema.views, ...schema.enums];
  const sections = new Sections(objects);
  const overview = overviewOf(diagram);
  const parts = partsOf(diagram, schema, only ? [only] : (diagram.areas ?? []), overview);
  const byOrigin = new Map(objects.map((object) => [object.origin, object]));
  const picture = async (area: Area | undefined): Promise<string> => {
    const scene = await placedScene(diagram, area, whole);
    const hrefOf = (box: Id): string | undefined => sections.href(byOrigin.get(box));
    const { svg, width } = pictureOf(scene, area?.name ?? diagram.name, PLAIN_LOOK, hrefOf);
    return [
      '<label class="fit"><input type="checkbox"> Fit the picture to the window</label>',
      tag('div', { class: 'picture', style: `--width:${width}px` }, svg),
    ].join('');
  };
  const areaSection = async ({ area, href, name, objects: own }: Part): Promise<string> =>
    tag(
      'section',
      { id: href.slice(1), class: only && 'start' },
      tag('h2', {}, plain(name)),
      list(
        own.map((object) => sections.link(object)),
        'chips',
      ),
      await picture(area),
    );
  const summary = [
    counted(schema.tables.filter(({ partitionOf }) => !partitionOf).length, 'table'),
    schema.views.length > 0 && counted(schema.views.length, 'view'),
    schema.enums.length > 0 && counted(schema.enums.length, 'enum'),
  ];
  const start =
    !only &&
    tag(
      'section',
      { id: 'overview', class: 'start' },
      tag('h2', {}, 'Overview'),
      tag('p', { class: 'muted' }, summary.filter(Boolean).join(', ')),
      parts.length > 0
        ? overviewPicture(overview, new Map(parts.map((part) => [part.area.id, part])))
        : await picture(undefined),
    );
  const neighbours = neighboursIn(whole);
  const described = objects.map((object) => {
    const homes = parts.filter((part) => part.objects.some((each) => each === object));
    const links = homes.map(({ href, name }) => tag('a', { href }, plain(name)));
    return objectSection(object, neighbours.get(quoteQualified(object)), links, sections);
  });
  const title = plain(diagram.name.trim() || 'Schema');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<style>${STYLE}</style>
<nav aria-label="Contents">
<h1><a href="#">${title}</a></h1>
<input id="search" type="search" aria-label="Search" placeholder="Table, column or comment" hidden>
<p id="count" role="status" class="muted"></p>
<ul id="found"></ul>
<div id="contents">${contents(parts, objects, sections)}</div>
</nav>
<main>
${[start || '', ...(await Promise.all(parts.map(areaSection))), ...described].join('\n')}
</main>
<script>${SCRIPT}</script>
</html>
`;
}

function partsOf(diagram: Diagram, schema: Schema, areas: Area[], overview: Overview): Part[] {
  const taken = new Set<string>();
  return areas.map((area) => {
    const href = `#${anchor('area', taken.has(area.name) ? `${area.name} ${area.id}` : area.name)}`;
    taken.add(area.name);
    const { tables, views } = areaSchema(diagram, area, schema);
    const objects = [...tables.filter(({ partitionOf }) => !partitionOf), ...views];
    const ranked = overview.areas.find(({ id }) => id === area.id)?.entities ?? [];
    const rank = ({ origin }: Described): number =>
      ranked.findIndex(({ id }) => id === origin) + 1 || Infinity;
    const main = objects.toSorted((a, b) => rank(a) - rank(b) || 0);
    return {
      area,
      href,
      name: area.name.trim() || 'Area',
      objects: byName(objects),
      tables: main.map(shownName),
    };
  });
}

function byName<Named extends Described>(objects: Named[]): Named[] {
  return objects.toSorted((a, b) => (shownName(a) < shownName(b) ? -1 : 1));
}

/** The areas, and then what is in none of them. A partition is reached from its table. */
function contents(parts: Part[], objects: Described[], sections: Sections): string {
  const placed = new Set<Described>(parts.flatMap((part) => part.objects));
  const rest = byName(
    objects.filter((each) => !placed.has(each) && !('partitionOf' in each && each.partitionOf)),
  );
  const other = parts.length > 0;
  const groups: [string, Described[]][] = [
    [other ? 'Other tables' : 'Tables', rest.filter((each) => 'role' in each)],
    [other ? 'Other views' : 'Views', rest.filter((each) => 'sql' in each)],
    ['Enums', rest.filter((each) => 'values' in each)],
  ];
  return [
    list(
      parts.map(({ href, name, objects: own }) =>
        tag('a', { href }, plain(name), tag('small', {}, String(own.length))),
      ),
      'areas',
    ),
    ...groups.map(([heading, members], at) =>
      members.length === 0
        ? ''
        : tag(
            'details',
            { open: at === 0 && !other && '' },
            tag('summary', {}, `${heading} (${members.length})`),
            list(members.map((member) => sections.link(member))),
          ),
    ),
  ].join('');
}
