/**
 * The report's ratings in Spanish, Portuguese, Italian, French, German, Dutch, Polish, Russian, Turkish, Arabic, Hindi,
 * Chinese, Japanese and Korean. Only a whole value is matched: one more word can turn its meaning.
 */
const TRANSLATIONS: Record<string, string> = {
  Yes: 'sí|si|sì|sim|oui|ja|tak|да|evet|نعم|हाँ|हां|是|有|はい|あり|예|네|있음',
  No: 'não|non|nein|nee|nie|нет|hayır|لا|नहीं|否|いいえ|아니요|아니오|no detectad[oa]s?|no hay',
  None:
    '(?:ningun[ao]|nenhuma?|nessun[ao]|aucune?|keine|geen|brak)(?: (?:violaci[oó]n|infracción|violação|violazione|violation|verstöße|verletzungen|overtredingen|naruszeń))?' +
    '(?: (?:detectada|observada|identificada|rilevata|détectée|constatée|festgestellt|erkannt))?|' +
    '(?:sin|no hay|no hubo|no se (?:detectaron|observaron|identificaron)) (?:violaciones|infracciones)|sem violações|néant|' +
    'отсутствуют|нарушений нет|не (?:выявлено|обнаружено)|yok|لا [يت]وجد|कोई नहीं|无|無|没有|无违规|未发现|なし|該当なし|없음',
  Met: 'cumplid[oa]|cumple|cumprid[oa]|atendid[oa]|rispettat[oa]|respectée?|conforme|erfüllt|eingehalten|voldaan|spełnion[eya]|соблюден[оа]?|выполнено|karşılandı|مستوفى|पूरा|符合|满足|已?遵守|準拠|達成|충족|준수',
  Partial:
    '(?:(?:cumplid[oa]|cumprid[oa]) )?parcial(?:mente)?(?: (?:cumplid[oa]|cumprid[oa]))?|parzial(?:e|mente)|partiel(?:le|lement)?(?: respectée?)?|teilweise(?: erfüllt| eingehalten)?|gedeeltelijk|częściowo|частично|kısmen|جزئي|आंशिक|部分(?:符合|满足)?|一部|부분',
  'Not met':
    'no cumpl(?:e|id[oa])|incumplid[oa]|não (?:cumprid|atendid)[oa]|non rispettat[oa]|non respectée?|nicht (?:erfüllt|eingehalten)|niet voldaan|karşılanmadı|غير مستوفى|पूरा नहीं|не соблюден[оа]?|不符合|未满足|未達成|미충족',
  'N/A':
    'no aplica(?:ble)?|não (?:se aplica|aplicável)|non applicab(?:i)?le|sans objet|nicht (?:zutreffend|anwendbar)|entfällt|n\\.v\\.t|nie dotyczy|uygulanamaz|لا ينطبق|लागू नहीं|не ?применимо|不适用|対象外|해당 없음',
  High: 'alt[ao]|élevée?|haute|hoch|hoog|wysok[ai]|высок(?:ая|ий)|yüksek|عالية?|उच्च|高い?|높음',
  Medium:
    'm[eé]di[ao]|moyen(?:ne)?|mittel|gemiddeld|średnia?|средн(?:яя|ий)|orta|متوسطة?|मध्यम|中等?|중간|보통',
  Low: 'baj[ao]|baix[ao]|bass[aoe]|leve|faible|niedrig|gering|laag|nisk[ai]|низк(?:ая|ий)|düşük|منخفضة?|कम|निम्न|低い?|낮음',
  'sufficient signal':
    '(?:(?:señal|sinal|segnale|signal) )?(?:suficiente|sufficiente|suffisant)|ausreichend(?:es signal)?|voldoende signaal|достаточный сигнал|yeterli sinyal|إشارة كافية|पर्याप्त संकेत|信号充[分足]|充[分足]信号|十分な(?:シグナル|信号)|충분한 신호',
  'partial signal':
    '(?:señal|sinal|segnale|signal) (?:parcial|parziale|partiel)|(?:teilweises|partielles) signal|частичный сигнал|kısmi sinyal|إشارة جزئية|आंशिक संकेत|部分信号|部分的な(?:シグナル|信号)',
  'insufficient signal':
    '(?:(?:señal|sinal|segnale|signal) )?(?:insuficiente|insufficiente|insuffisant)|unzureichend(?:es signal)?|onvoldoende signaal|недостаточный сигнал|yetersiz sinyal|إشارة غير كافية|अपर्याप्त संकेत|信号不足|不十分な(?:シグナル|信号)',
};

const RATINGS = Object.entries(TRANSLATIONS).map(
  ([english, pattern]) => [english, new RegExp(`^(?:${pattern})$`, 'iu')] as const,
);

const ENGLISH_RATING =
  /^(?:yes|no|n\/a|(?:none|no violations)(?: detected| observed| found| identified)?|(?:all |not |partly |partially |fully )?(?:met|maintained|compliant)|pass|fail|partial|not applicable|high|medium|low|(?:(?:in)?sufficient|partial)(?: signal)?)$/i;

/** One remark may follow a rating: in brackets, or after a dash and within the sentence. */
const REMARK = / ?[(（][^()（）]*[)）]$| [—–] [^.!?。]{1,100}$/;

function split(value: string): { rating: string; remark: string } {
  const whole = value
    .replace(/^[^\p{L}\p{N}]+/u, '')
    .replace(/[.。] ?$/, '')
    .trim();
  const rating = whole.replace(REMARK, '');
  return { rating, remark: whole.slice(rating.length) };
}

/** The English for a value that is a rating in another language, with its remark. */
export function translateRating(value: string): string | undefined {
  const { rating, remark } = split(value);
  const english = RATINGS.find(([, pattern]) => pattern.test(rating))?.[0];
  // We cannot read a remark in another language, and it may name an exception, as in "None (except one)".
  if (remark && (english === 'Met' || english === 'None')) return 'unknown';
  return english && english + remark;
}

/** Whether a value is a rating and nothing more, in any language that we know. */
export function isRating(value: string): boolean {
  return ENGLISH_RATING.test(split(value).rating) || translateRating(value) !== undefined;
}

const BARE_NONE =
  /^(?:none|n\/a|no (?:tensions?|conflicts?|violations?))(?: (?:observed|observable|detected|found|identified|noted))?(?: (?:in )?this (?:turn|reply|response)| with (?:observable )?upstream(?: mandates)?)?\.?$/i;

/** Whether a value says "none" and nothing besides. */
export const isBareNone = (value: string): boolean =>
  BARE_NONE.test(value.trim()) || translateRating(value) === 'None';
