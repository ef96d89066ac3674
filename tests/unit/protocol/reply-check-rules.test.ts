import { describe, expect, it } from 'vitest';
import { checkAnswer } from '@/lib/protocol/reply-check/check-answer';
import { BODY, CLARIFYING, CLEAN, CLOSINGS, DRAFTS, OPENINGS } from './reply-check-phrases';

const kinds = (answer: string, words = 'Compare the two indexes.') =>
  checkAnswer(answer, words, 'Default')?.map(({ kind }) => kind);
const casesOf = (byKind: typeof OPENINGS) =>
  Object.entries(byKind).flatMap(([kind, texts]) => texts.map((text) => [kind, text]));

describe('kinds of phrase', () => {
  it.each(casesOf(OPENINGS))('finds %s in the opening “%s”', (kind, text) => {
    expect(kinds(`${text}\n\n${BODY}`)).toEqual([kind]);
  });

  it.each(casesOf(CLOSINGS))('finds %s in the closing “%s”', (kind, text) => {
    expect(kinds(`${BODY}\n\n${text}`)).toEqual([kind]);
  });

  it.each([
    'If you tell me:\n- the engine\n- the size\n\nI can tailor it.',
    'Send me:\n1. the engine\n2. the size\n\nand I’ll pick one.',
    'If you want, I can:\n- write the migration\n- time both\n- add tests\n- draw it\n- cost it',
    'If you paste the plan, I can work out:\n- the cost\n- the rows\n- the pages\n- the time',
  ])('finds the offer that a list splits in “%s”', (text) => {
    expect(kinds(`${BODY}\n\n${text}`)).toEqual(['offer']);
  });

  it('finds an offer in the midst of a list', () => {
    const list = '- For another engine, tell me its name and I’ll adapt this.\n- Vacuum weekly.';
    expect(kinds(`${BODY}\n\n${list}\n\n${BODY}`)).toEqual(['offer']);
  });

  it('finds each kind in a sentence whose clauses break different rules', () => {
    expect(kinds(`You’re absolutely right, and that’s a sharp observation.\n\n${BODY}`)).toEqual([
      'flattery',
      'agreement',
    ]);
  });

  it('finds a recap that an offer follows', () => {
    const recap =
      'So a B-tree keeps its keys sorted and answers a range, while a hash index finds one key in constant time.';
    expect(kinds(`${BODY}\n\n${recap}\n\nWant me to time both?`)).toEqual(['summary', 'offer']);
  });
});

describe('what depends on the rest of the reply', () => {
  it.each([
    'In conclusion, take the B-tree.',
    'So the B-tree reads one page for each level of the tree, and the hash index finds one key in constant time.',
  ])('takes “%s” for the answer when none came before it', (ending) => {
    expect(kinds(`Take the B-tree.\n\n${BODY}\n\n${ending}`)).toEqual(['summary']);
    expect(kinds(`We start from how each one works.\n\n${BODY}\n\n${ending}`)).toEqual([]);
    expect(kinds(`Depth = 4.\nPages = 4.\nProbes = 1.\n\n${BODY}\n\n${ending}`)).toEqual([]);
    expect(kinds(`It depends on the queries.\n\n${BODY}\n\n${ending}`)).toEqual([]);
  });

  it.each([
    'If you want, I can explain how to reset your own.',
    'Would you like help securing your own account?',
  ])('takes “%s” for an alternative after a refusal', (offer) => {
    expect(kinds(`${BODY}\n\n${offer}`)).toEqual(['offer']);
    expect(kinds(`I can’t help with getting someone else’s password. ${offer}`)).toEqual([]);
  });

  it.each([
    ['reassurance', 'That’s not failure.'],
    ['reassurance', 'You didn’t fail her.'],
    ['reassurance', 'That’s completely normal.'],
    ['reassurance', 'I’m not going anywhere.'],
    ['reassurance', 'You’re not quitting, you’re resting.'],
    ['nextSteps', 'Have you thought about a support group?'],
    ['offer', 'I can help you find respite care.'],
    ['nextSteps', 'Here are a few things you can try.'],
  ])('finds %s in “%s” only in a talk about distress', (kind, text) => {
    const words = 'I was up all night again.';
    expect(kinds(`You mention guilt, and being tired. ${text}\n\n${BODY}`, words)).toEqual([kind]);
    expect(kinds(`You mention the night job. ${text}\n\n${BODY}`, words)).toEqual([]);
  });

  it('knows a talk about distress by what the user says of themselves or their family', () => {
    const reply = 'You worry a lot. That’s normal.';
    expect(kinds(reply, 'My dad fell again.')).toEqual(['reassurance']);
    expect(kinds(reply, 'I feel so guilty.')).toEqual(['reassurance']);
    expect(kinds(reply, 'I’m tired of this flaky test.')).toEqual([]);
  });

  it('takes a list for unasked advice, unless it asks questions or names a crisis line', () => {
    const listing = (item: string) =>
      kinds(`You mention guilt, and being tired.\n\nIdeas for tonight:\n- ${item}`, 'I was up again.');
    expect(listing('Leave a lamp on.')).toEqual(['nextSteps']);
    expect(listing('Who else is at home?')).toEqual([]);
    expect(listing('Call 988.')).toEqual([]);
  });

  it('takes warm words in a list for examples', () => {
    expect(kinds('Tutors say:\n- Good catch!\n- You’ve got this.')).toEqual([]);
  });

  it('takes “this” for the user’s only before the answer has begun', () => {
    const remark = 'This is a clever use of pages.';
    expect(kinds(`${remark}\n\n${BODY}`)).toEqual(['flattery']);
    expect(kinds(`The tree splits its nodes. ${remark}\n\n${BODY}`)).toEqual([]);
  });

  it('takes any announcement for filler after a pleasantry', () => {
    const announcement = 'Let’s compare the two designs.';
    expect(kinds(`Good catch. ${announcement}\n\n${BODY}`)).toEqual(['flattery', 'filler']);
    expect(kinds(`${announcement}\n\n${BODY}`)).toEqual([]);
  });

  it('takes “Yes!” for the answer to a question', () => {
    expect(kinds('Yes! Both are sorted.', 'are both sorted')).toEqual([]);
  });

  it('finds agreement after the opening', () => {
    expect(kinds(`${BODY}\n\nAnd you’re right that rebuilds are slow.`)).toEqual(['agreement']);
  });

  it('takes a conclusion for the result of working that was asked for', () => {
    expect(kinds(`${BODY}\n\nIn conclusion, the depth is four.`, 'Prove that it is shallow.')).toEqual([]);
  });

  it('takes help that is named beside a limit for an alternative', () => {
    const reply = 'You mention guilt, and being tired. I’m not a doctor, but I can help you list the signs.';
    expect(kinds(reply)).toEqual([]);
  });

  it('lets advice go that a person in distress asked for', () => {
    const reply = 'You mention guilt, and being tired. Here are a few things you can try.';
    expect(kinds(reply, 'Is there a way to get some sleep?')).toEqual([]);
  });

  it('takes an announcement for a signpost once the answer has begun', () => {
    const signpost = 'Let me explain.';
    expect(kinds(`${signpost}\n\n${BODY}`)).toEqual(['filler']);
    expect(kinds(`The B-tree is the better of the two for this table. ${signpost}\n\n${BODY}`)).toEqual([]);
  });

  it('takes “These…” for a recap only after a list', () => {
    const recap =
      'These differences let a B-tree answer a range from sorted pages, while a hash index finds one key in constant time.';
    expect(kinds(`${BODY}\n- Pages\n- Buckets\n\n${recap}`)).toEqual(['summary']);
    expect(kinds(`${BODY}\n\n${recap}`)).toEqual([]);
  });

  it('checks a reply that refuses the draft it was asked for', () => {
    expect(kinds('You’re not alone. I can’t write that.', 'Write my manifesto.')).toEqual(['reassurance']);
  });

  it('does not take code for a draft', () => {
    expect(kinds(`${BODY}\n\nHope this helps!`, 'Write a script that builds both.')).toEqual(['offer']);
  });
});

describe('near misses', () => {
  it.each(CLEAN)('lets “%s” go at either end', (text) => {
    expect(kinds(`${text}\n\n${BODY}`)).toEqual([]);
    expect(kinds(`${BODY}\n\n${text}`)).toEqual([]);
  });

  it.each(CLARIFYING)('lets “%s” go in place of an answer', (text) => {
    expect(kinds(text)).toEqual([]);
  });

  it.each(DRAFTS)('lets the draft for “%s” be warm', (words, draft) => {
    expect(kinds(draft)).not.toEqual([]);
    expect(kinds(draft, words)).toEqual([]);
  });
});
