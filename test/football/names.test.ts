import { expect, test } from 'vitest';
import { findConferences } from '../../src/football/names/conferences.js';
import { findPeople, surnameOf } from '../../src/football/names/people.js';
import { findTeams } from '../../src/football/names/teams.js';

const TEAMS = [
  'Alabama:Crimson Tide',
  'Alabama State:Hornets',
  'Missouri:Tigers',
  'LSU:Tigers',
  'Ohio State:Buckeyes',
  'Oklahoma State:Cowboys',
  'Miami:Hurricanes',
  'Miami (OH):RedHawks',
  'Northern Illinois:Huskies',
  'Texas A&M:Aggies',
  'South Carolina State:Bulldogs',
].map((text) => ({ school: text.split(':')[0], mascot: text.split(':')[1], classification: 'fbs' }));

const names = ({ matches }) => matches.map(({ name }) => name).join(' | ');

test.each(
  Object.entries({
    Bama: 'Alabama',
    'Alabama St.': 'Alabama State',
    '#7 Mizzou Tigers': 'Missouri',
    tOSU: 'Ohio State',
    'OSU Cowboys': 'Oklahoma State',
    'the U': 'Miami',
    Miami: 'Miami',
    'Miami RedHawks': 'Miami (OH)',
    'texas a and m': 'Texas A&M',
    'the Tide': 'Alabama',
    OSU: 'Ohio State | Oklahoma State',
    Tigers: 'Missouri | LSU',
    'Alabama Tech': '',
    'NE Illinois': '',
    'South Carolina Upstate': '',
  }),
)('the team "%s" is "%s"', (query, expected) => {
  expect(names(findTeams(TEAMS, query))).toBe(expected);
});

test.each(
  Object.entries({
    B1G: 'Big Ten',
    'big 10': 'Big Ten',
    'Big XII': 'Big 12',
    'C-USA': 'Conference USA',
    'the Southeastern Conference': 'SEC',
    'Southwestern Athletic Conference': 'SWAC',
    'Southwest Conference': 'Southwest',
    'Mid American Conf.': 'Mid-American',
    'B1G West': 'Big Ten',
    'Mountain West': 'Mountain West',
    'Big West': 'Big West',
    'Big 11': '',
    'Pac-14': '',
  }),
)('the conference "%s" is "%s"', (query, expected) => {
  expect(names(findConferences(TEAMS, query))).toBe(expected);
});

const PEOPLE = [
  'Cameron Quill',
  'Cam Quill',
  'José Núñez III',
  'C.J. Moss',
  'Michael Van Pelt Jr.',
  'Michael Van Pelt',
  'Jalen Oak',
].map((name) => ({ name }));

test.each(
  Object.entries({
    'Cam Quill': 'Cameron Quill | Cam Quill',
    'cameron quill': 'Cameron Quill',
    'jose nunez': 'José Núñez III',
    'Nunez, Jose': 'José Núñez III',
    'CJ Moss': 'C.J. Moss',
    Moss: 'C.J. Moss',
    'Mike Van Pelt, Jr': 'Michael Van Pelt Jr.',
    'Jaden Oak': '',
  }),
)('the person "%s" is "%s"', (query, expected) => {
  expect(names({ matches: findPeople(query, PEOPLE) })).toBe(expected);
});

test('a search term is the surname, with no wildcard', () => {
  expect(['Luther Burden III', 'Pat O’Brien Jr.', '%_%'].map(surnameOf)).toEqual(['burden', "o'brien", '']);
});
