const list = (text: string): string[] => text.trim().split(/\s*,\s*/);

export const FIRST_NAMES = list(`
  Ada, Aiko, Alan, Amara, Anders, Anna, Arjun, Ben, Bianca, Carlos, Chen, Chloe, Daniel, Dara, Diego, Elena, Emil, Emma,
  Farah, Felix, Grace, Hana, Hugo, Imani, Ines, Ivan, Jack, Jana, Jonas, Julia, Kai, Karim, Lars, Laura, Leila, Leo, Lucia,
  Maya, Mei, Milan, Nadia, Nina, Noah, Olga, Omar, Oscar, Pablo, Priya, Rafael, Rosa, Ruth, Sam, Sara, Sofia, Tariq, Theo,
  Tomas, Uma, Vera, Victor, Wei, Yara, Yusuf, Zoe`);

export const LAST_NAMES = list(`
  Abbott, Adeyemi, Ali, Alvarez, Baker, Becker, Berg, Bianchi, Brown, Carter, Castro, Clark, Cohen, Costa, Das, Diaz, Dubois,
  Evans, Fischer, Garcia, Green, Gupta, Haddad, Hall, Hansen, Ito, Ivanov, Jensen, Jones, Kaya, Khan, Kim, Kovacs, Lee, Lopez,
  Martin, Meyer, Moreau, Murphy, Nagy, Nguyen, Novak, Okafor, Olsen, Park, Patel, Perez, Petrov, Reyes, Rossi, Santos, Sato,
  Schmidt, Silva, Singh, Smith, Tanaka, Taylor, Torres, Walker, Wang, Weber, Young, Zhang`);

const PLACES = list(`
  Amsterdam/Netherlands/NL, Athens/Greece/GR, Austin/United States/US, Berlin/Germany/DE, Bogota/Colombia/CO,
  Boston/United States/US, Cairo/Egypt/EG, Cape Town/South Africa/ZA, Dublin/Ireland/IE, Hanoi/Vietnam/VN,
  Helsinki/Finland/FI, Izmir/Turkey/TR, Lagos/Nigeria/NG, Leeds/United Kingdom/GB, Lima/Peru/PE, Lisbon/Portugal/PT,
  Lyon/France/FR, Madrid/Spain/ES, Milan/Italy/IT, Mumbai/India/IN, Munich/Germany/DE, Nairobi/Kenya/KE, Osaka/Japan/JP,
  Oslo/Norway/NO, Prague/Czechia/CZ, Recife/Brazil/BR, Seattle/United States/US, Seoul/South Korea/KR, Sydney/Australia/AU,
  Toronto/Canada/CA, Vienna/Austria/AT, Warsaw/Poland/PL`).map((place) => place.split('/'));

/** The three lists are in step. */
export const CITIES = PLACES.map(([city = '']) => city);
export const COUNTRIES = PLACES.map(([, country = '']) => country);
export const COUNTRY_CODES = PLACES.map(([, , code = '']) => code);

export const ADJECTIVES = list(`
  Amber, Bold, Bright, Calm, Classic, Clear, Compact, Crisp, Daily, Deep, Early, Fine, Fresh, Gentle, Golden, Grand, Hidden,
  Light, Little, Lucky, Modern, Noble, Northern, Open, Plain, Quick, Quiet, Rapid, Silver, Smooth, Solid, Wild`);

export const NOUNS = list(`
  Anchor, Arrow, Basket, Beacon, Bridge, Canvas, Cedar, Circle, Compass, Field, Forest, Garden, Harbor, Horizon, Island,
  Kettle, Lantern, Maple, Meadow, Mirror, Orchard, Pebble, Prism, River, Signal, Spring, Stone, Summit, Tower, Trail, Valley, Willow`);

export const STREET_KINDS = list('Street, Road, Avenue, Lane, Way, Square');
export const COMPANY_KINDS = list('Ltd, Inc, Group, Labs, Trading, Partners');
export const REGIONS = list('North, South, East, West, Central, Coast, Highlands, Lakes');
export const JOBS = list('Engineer, Manager, Analyst, Designer, Accountant, Buyer, Director, Assistant');
export const COURTESY_TITLES = list('Ms., Mr., Dr., Mx.');
export const STATUSES = list('active, pending, closed, archived');
export const KINDS = list('standard, basic, premium, custom, trial');
export const ROLES = list('member, editor, viewer, admin');
export const COLOURS = list('red, orange, yellow, green, blue, purple, black, white');
export const CURRENCIES = list('USD, EUR, GBP, JPY, INR, BRL');
export const LANGUAGES = list('en, de, es, fr, ja, pt');
export const TIME_ZONES = list('UTC, Europe/Berlin, America/New_York, Asia/Tokyo');
export const MEDIA_TYPES = list('image/png, image/jpeg, text/plain, application/pdf');
export const SENTENCE_ENDS = list(`
  is ready for review, arrived on time, needs a second look, was well received, comes in three sizes, ships next week,
  works as described, is back in stock`);
