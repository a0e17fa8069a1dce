import { expect, test } from 'vitest';
import { read, refusal, rounded } from '../support/drawings';

const { PI } = Math;

function svg(body: string, page = 'width="100mm" height="100mm" viewBox="0 0 100 100"'): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" ${page}>\n${body}\n</svg>`;
}

test.each([
  ['<rect x="1" y="1" width="20" height="10" rx="2"/>', 200 - 4 * (4 - PI)],
  ['<rect width="20" height="10" rx="99" ry="99"/>', 50 * PI],
  ['<rect width="10%" height="1in"/>', 960],
  ['<ellipse cx="9" cy="9" rx="4" ry="2"/>', 8 * PI],
  ['<polygon points="0,0 4,0 0-3"/>', 6],
  ['<path d="M0 0h4v3"/>', 6],
  ['<path d="M0 0Q3 6 6 0z"/>', 12],
  ['<path d="M0 0c0 10 10 10 10 0z"/>', 60],
  ['<path d="M0 0a1 1 0 0010 0z"/>', 12.5 * PI],
  ['<path d="M5 0A5 5 0 1 1 0-5L0 0z"/>', 18.75 * PI],
  ['<path d="M0 0A4 2 90 0 1 0 8z"/>', 4 * PI],
  ['<circle r="2" transform="skewX(30) scale(2,3)"/>', 24 * PI],
  ['<g stroke="red" fill="none"><line x2="4"/><path d="M4 0v3"/><polyline points="0 0 4 3"/></g>', 6],
])('%s', (body, area) => {
  expect(read(svg(body)).area / area).toBeCloseTo(1, 4);
});

test('y is turned over, arcs included', () => {
  expect(rounded(read(svg('<path d="M0 10A5 5 0 0 1 10 10z"/>')).box)).toEqual([0, -10, 10, -5]);
});

test('transforms compose through groups, use and symbol', () => {
  const body = `<defs><symbol id="s" viewBox="0 0 2 1"><rect width="2" height="1"/></symbol></defs>
    <g transform="translate(10) rotate(90 1 0)"><use href="#s" x="1" width="4" height="4"/></g>`;
  expect(rounded(read(svg(body)).box)).toEqual([8, -4, 10, 0]);
});

test.each([
  ['width="2in" height="2in" viewBox="0 0 20 20"', 'in', 1, []],
  ['width="4cm" height="2cm" viewBox="0 0 20 20"', 'cm', 1, []],
  ['width="4cm" height="2cm" viewBox="0 0 20 20" preserveAspectRatio="none"', 'cm', 2, []],
  ['width="72pt" viewBox="0 0 10 10"', 'mm', 25.4 ** 2, []],
  ['width="1in" height="1in"', 'in', (10 / 96) ** 2, []],
  ['width="640" height="640" viewBox="0 0 16 16"', 'mm', 100, ['assumed-unit']],
])('the page %s', (page, unit, area, codes) => {
  const result = read(svg('<rect width="10" height="10"/>', page));
  expect([result.document.units.length, result.area, result.codes]).toEqual([unit, expect.closeTo(area, 9), codes]);
});

test('the fill rule decides on holes within a path', () => {
  const path = 'd="M0 0h4v4h-4zM1 1h2v2h-2z"';
  expect(read(svg(`<path ${path} style="fill-rule:evenodd"/>`))).toMatchObject({ area: 12, codes: [] });
  expect(read(svg('<path d="M0 0h4v4h-4zM1 1v2h2v-2z"/>'))).toMatchObject({ area: 12, codes: [] });
  expect(read(svg(`<path ${path}/>`))).toMatchObject({ area: 16, codes: ['filled-loop'] });
});

test('a shape inside another is a hole, with a warning unless it looks like one', () => {
  const plate = (paint: string): string =>
    svg(`<rect width="4" height="4"/><rect x="1" y="1" width="2" height="2" ${paint}/>`);
  expect(read(plate('fill="#FFF"'))).toMatchObject({ area: 12, codes: [] });
  expect(read(plate('fill="red"'))).toMatchObject({ area: 12, codes: ['painted-hole'] });
});

test('backgrounds, invisible frames and hidden layers are left out', () => {
  const body = `<style>/* a */ .off, .gone { display: none }</style>
    <rect width="100%" height="100%" fill="white"/><path d="M0 0h50v50H0z" fill="none"/>
    <g id="Notes" class="off"><circle cx="3" cy="3" r="1" fill="white"/></g><rect x="1" y="1" width="4" height="4"/>`;
  expect(read(svg(body))).toMatchObject({ area: 16, codes: ['hidden-layers'] });
  expect(read(svg(body), 'file', { layers: ['Drawing', 'Notes'] }).holes).toBe(1);
});

test('a declared encoding and entities of the doctype are honoured', () => {
  const head = '\n<?xml version="1.0" encoding="ISO-8859-2"?><!DOCTYPE svg [<!ENTITY w "5">]>';
  const bytes = Buffer.from(head + svg('<g id="\xa3uk"><rect width="&w;" height="2"/></g>'), 'latin1');
  expect(read(bytes, 'file', { layers: ['Łuk'] }).area).toBe(10);
});

test.each([
  ['<path d="M0 0L4"/>', /path data is broken/],
  ['<rect width="2em" height="1"/>', /width="2em"/],
  ['<rect width="1" height="1" transform="spin(3)"/>', /"spin\(3\)" is not a transform/],
  ['<g id="a"><use href="#a"/></g>', /contains itself/],
  ['<use href="other.svg#a"/>', /not in this file/],
  ['<g></p>', /not well-formed/],
])('%s is refused with its line', (body, message) => {
  expect(refusal(svg(body))).toMatchObject({ message: expect.stringMatching(message), place: { path: 'line 2' } });
});

test('references that multiply and groups without end are refused', () => {
  const levels = Array.from({ length: 40 }, (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(4)}</g>`);
  expect(refusal(svg(`<defs><g id="g0"/>${levels.join('')}</defs><use href="#g40"/>`)).code).toBe('too-large');
  expect(refusal(svg('<g>'.repeat(50_000) + '</g>'.repeat(50_000))).message).toMatch(/nested/);
});
