// Every project runs this, since one whose alias stopped working would pass without a word.
import { version as apollo } from '@apollo/client';
import { version as react } from 'react';
import { version as reactDom } from 'react-dom';
import { expect, inject, test } from 'vitest';
import { devDependencies, peerDependencies } from '../../package.json';
import { OLDER_REACTS } from '../../tools/testing/olderReacts.ts';

const minor = (version: string) => /\d+\.\d+/.exec(version)![0];
const newest = minor(devDependencies.react);

test('the project runs on what its name says', () => {
  const named = /^react-([\d.]+)$/.exec(inject('project'))?.[1] ?? newest;
  expect([minor(react), minor(reactDom)]).toEqual([named, named]);
  const isOldest = `^${apollo}` === peerDependencies['@apollo/client'];
  expect(isOldest).toBe(inject('project') === 'apollo-oldest');
});

test('no React between the oldest and the newest is left out', () => {
  const before = Array.from({ length: Number(newest.split('.')[1]) }, (_, index) => `19.${index}`);
  expect(OLDER_REACTS).toEqual([minor(peerDependencies.react), '18.3', ...before]);
});
