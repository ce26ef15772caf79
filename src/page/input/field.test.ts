import { expect, test } from 'vitest';
import { Field } from './field.ts';

/** What a field's values type, with ⌫ for Backspace. A value in [brackets] comes from a composition. */
function typed(values, field = new Field()) {
  const typings = values.map((value) => (value[0] === '[' ? field.compose(value.slice(1, -1)) : field.edit(value)));
  return typings.map(({ erase, text }) => '⌫'.repeat(erase) + text).join('');
}

test.each([
  ['keys one by one', ['u', 'uv', 'uvv'], 'uvv'],
  ['a commit that is reported twice', ['[山]', '[山]', '山'], '山'],
  ['the same commit made twice', ['[山]', '[山山]'], '山山'],
  ['a deletion', ['a', 'ab', 'a', ''], 'ab⌫⌫'],
  ['a deleted word', ['[one two]', 'one '], 'one two⌫⌫⌫'],
  ['a deleted emoji', ['👨‍👩‍👧🇫🇮', '👨‍👩‍👧', ''], '👨‍👩‍👧🇫🇮⌫⌫'],
  ['an emoji replaced by one with the same first half', ['😀', '😁'], '😀⌫😁'],
  ['an added mark', ['ก', 'กี'], 'กี'],
  ['a correction', ['t', 'te', 'teh', 'the '], 'teh⌫⌫he '],
  ['a correction in two steps', ['teh ', 't ', 'the '], 'teh ⌫⌫⌫ ⌫he '],
  ['a corrected capital', ['i', 'I '], 'i⌫I '],
  ['a word composed again', ['[hello]', '[help]'], 'hello⌫⌫p'],
  ['dictation that grows', ['he', 'hello', 'hello world'], 'hello world'],
  ['dictation that replaces the field', ['abc', 'voice'], 'abcvoice'],
  ['a composition that swallows the field', [' ', '  ', '[你好]'], '  你好'],
  ['a stray caret', ['a', 'ab', 'xab', 'xyab'], 'abxy'],
  ["Safari's Korean", ['ㅎ', '하', '한', '한ㄱ', '한그', '한글', '한글 '], '한글 '],
  ["Safari's Korean, with a consonant that moves on", ['ㄱ', '가', '간', '가', '가나', '[가나]'], '가나'],
  ["Safari's Korean, with a letter taken back", ['a', 'aㅎ', 'a', 'ab'], 'ab'],
  ['a whole Korean syllable', ['한'], '한'],
])('%s', (_name, values, wanted) => {
  expect(typed(values)).toBe(wanted);
});

test('text that the program never had is neither sent nor erased', () => {
  const field = new Field();
  field.reset('old');
  expect(field.erasable).toBe(false);
  expect(typed(['oldx', 'ol', 'oly', 'ol'], field)).toBe('x⌫y⌫');
});
