import type { Sentence } from './prose';
import { anyOf } from './vocabulary';

/** Said only of people, by their stems. */
const DISTRESS =
  anyOf(`grie[fv], guilt, scared, afraid, terrif[iy][ei], overwhelmed, lonel, ashamed, shame, resent(?=ment|ful),
  cry(?:ing)?\\b, angry, anger, burn(?:ed |t )?out, caregiv, heartbr, hopeless, tired, exhaustion, depress(?=ed|ion),
  (?<=(?:you(?:'re| are|'ve been)|i'm|i feel) (?:\\w+ )?)(?:exhaust|carrying|alone|worn|worried|empty|numb\\b|anxious|awful)`);
/** Said of machines too: a pool is exhausted, and a scan hurts. */
const STRAIN =
  anyOf(`exhaust(?=ed|ing), overwhelming, alone, tears, hurt, numb\\b, worn, carry, fear, pain, worr[yi],
  (?<=you )love`);
const HAS_DISTRESS = new RegExp(`\\b${DISTRESS}`);
const TROUBLES = new RegExp(`\\b(?:${DISTRESS}|${STRAIN})`, 'g');
/** "If you are tired" is said to anyone. */
const TO_USER = /^(?!if |when ).*?\byour?\b/;
const OWN_STATE = /\bi(?:'m| am| feel|'ve been| was| keep)(?: so| just| \w+ly){0,4} \w+\b(?! of)/g;
const OWN_FAMILY =
  /\b(?:mom|mum|dad|my (?:\w+ )?(?:mother|father|wife|husband|partner|son|daughter|sister|brother))\b/;

/** Whether the talk is about how the user is bearing up: it has two signs of that, and one is sure to be human. */
export function isHeartToHeart(sentences: Sentence[], asking: string): boolean {
  const toUser = sentences.flatMap(({ plain }) => (TO_USER.test(plain) ? [plain] : []));
  const personal = [...toUser, ...(asking.match(OWN_STATE) ?? [])].join('\n');
  const troubles = new Set(personal.match(TROUBLES)).size;
  return OWN_FAMILY.test(asking) ? troubles >= 1 : troubles >= 2 && HAS_DISTRESS.test(personal);
}
