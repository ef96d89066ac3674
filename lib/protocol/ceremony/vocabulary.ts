/**
 * The words that a stance is made of, without accents: English, then Spanish, Portuguese, Italian and French, which
 * share stems, then German and Russian. A missing word only leaves boot lines in view.
 */

/** Stems that speak of the protocol or of a manner of answering. */
const TELLING = `
  sis bootloader protocol specification framework stance mode overlay upstream mandat directiv instruction constraint
  guideline polic preferenc assumption cycle audit rebas adopt appl(?:y|ie|icab|icat) validat verifi confirm reaffirm
  activ inactiv drop dropp discard retain maintain preserv unchang persist complet conclud finish acknowledg operat
  adher adherenc compl(?:y|iant|ianc) align interpret fidelity conflict tension precedenc ready written read
  ters brief brevity concis succinct lean minim minimal minimiz minimis direct straight straightforward blunt plain candid frank
  honest honesty neutral precis accurat accuracy factual objectiv analytic(?:al)? descriptiv prescriptiv literal narrow strict
  rigor rigour bound constrain structur focus clear clarity explicit outright evidenc ground unembellish unpadd
  accommodat accommodativ sycophan(?:cy|tic) flatter flattery prais compliment reassuranc encouragement affect
  pleasantr filler fluff padd noise signal elaborat verbos embellishment hedg smooth soften guess speculat
  unsolicit unrequest unnecessary needless extra extension mechanism add hidden invent infer uncertain uncertainty
  feedback critiqu tone behaviou?r persona below priorit prioritiz prioritis brevity economical spars restrain disciplin
  unperform performativ rapport affirmation cheerlead niceness nicet politeness warmth emotional emotionless impersonal
  dispassionat unbias impartial truthful faithful verbatim calibrat caveat preambl recap tangent ornament rhetoric(?:al)?
  embellish unsoften unvarnish agenda mirror appeasement deferenc agreeabl sugar sugarcoat coat chatter commentar
  inferenc inferr interpolat extrapolat fabricat unmodifi unalter carryover reset initializ initialis engag enabl
  subordinat done finaliz establish accept commit committ enforc honou?r verif(?:y|ic|icat) recheck reread revalidat
  schematic schematical prescrib persua(?:d|sion|siv) reinforc integrity motivational clarific(?:at)? compact unadorn
  correctiv fewest drift epistemic addition carri deviat distort performanc posturing validation humility candou?r cushion unflatter unsur deferr

  protocol especificac specifica marco quadro cadre postura modo modalita instruc instrucc istruz consign directriz diretriz
  restric vincol contraint supuest suposic pressupost premiss presuppost hypothes ciclo auditori adot adott aplic
  appliqu applic valid(?:ad|ee?) convalid ativ attiv actif descart scart ecart abandonn finaliz termin conclu vigent
  escrit scritt ecrit diret dirett brev bref neutr objetiv clar clair chiar sobri estrict estrit ruido bruit rumor
  senal sinal segnal halag elogi adulac lusing flatteri rellen rodeo floreio enrolac remplissag superflu anadid
  acrescim adicion ajout aggiunt ocult cach nascost incertidumbr incertez incertezz incertitud tono tom ton superior superieur
  adorn comportament comportamient comportement complac complais condescend concision precision precisao precisione
  claridad clarez clarte brevedad exactitud honest honnet sincer franc franq literal litteral letteral imparcial
  verbosidad elaborac elaborazion innecesari desnecessari inutil validac verific(?:ad|at) prioridad prioriz factuel factuell fatual preferid prefere

  protokoll spezifikation rahmen haltung modus vorgab anweisung annahm zyklus ubergeordnet ubernomm angewend angewandt
  aktiv inaktiv validiert gepruft verworf abgeschloss knapp kurz direkt prazis sachlich klar ehrlich wortlaut rauschen
  schmeichelei lob fullwort floskel ausschmuckung zusatz verborgen unsicherheit hinzugefugt versteckt verhalten
  beschonigung nuchtern genau ubernehm wende befolg geschrieb beendet vorrang

  протокол спецификаци режим инструкци ограничени вышестоящ допущени предположени цикл аудит принят примен(?:ен|я)
  актив(?:ен|н) отброшен проверен завершен кратк прям нейтральн точн лест похвал шум лишн скрыт
  добавлени поведени принима следу честн лаконичн`;

/** Stems that may stand beside those, and prove nothing alone. */
const NEUTRAL = `
  answer repl respons respond output text word format style language english json markdown conversation chat session
  message question request turn user system developer platform safe safety rule limit scope
  prior previous earlier pre post current visible observabl default report data content substanc comfort fact
  allow permit prefer preferr remain stay continu keep kept follow use skip skipp flag flagg mark stat treat bas giv given
  avoid cut reduc favou?r take hold proceed check clear set run govern overrid win exact ful full low high maximal
  possibl compatibl subject extent forc effect place level offer advic suggestion need requir ask intact order
  driven free pass build confidenc social work alone carr carri fram framing orient centr center guid rul lead led
  provid deliver produc maximiz maximis emphasi[sz] aim goal purpos intent intend approach manner posture principl
  standard criteria term condition boundar requirement restriction expectation structural functional informational
  information detail length claim reasoning analysis assessment judgment judgement evaluation opinion agreement
  disagreement criticism correction error gap doubt unknown known unsupport support warrant earn unearn relevan(?:t|ce)
  necessary essential useful excess excessiv redundan(?:t|cy) repetition summar follow-?up up out off back through
  source original initial exist standing ongoing subsequent future further additional other own same new actual real
  true simpl simply short tight dry calm professional critical careful consistent consistently appropriat applicabl
  sole pure entire wholly partial most least more less very just also again already yet always never henceforth onward
  go going come do does did doing be been being can may must shall would should we you me them their there which what who
  how about against above across into upon between among during until since because though although whenever whether
  nor neither both each every either some such own anything everything else well line one get got make made say said
  nam not note noted show shown tell told leave left remov omit omitt exclud eliminat suppress strip stripp limit
  respect obey serv act function respond writ written present express indicat acknowledg consider regard assum
  confin restrict suppli specifi defin describ declar receiv load intern internal external implicit latent
  introduc using us taking making giving clos end happy glad way analyst assistant material meaningful significant
  found detect observ identifi chang adjust shift switch mov resum proceed begin start effectiv success successful
  abid conform accordanc accord consistent compatibility bar block restrict prohibit forbid permissibl feasibl
  voic register wording phrasing phras sentenc communicat interaction exchang thread task rest duration throughout
  authority hierarchy control context core general overall primary main modul step feeling manag usual baselin balanc onto zero habit aside held grant challeng weak thorough
  matter point re thing disagre transparent sparing spare prose help helpful helpfulness harm ethic valu
  i ll m ve s t will am be is are was has have it its my your this these that the a an and or but as far so to of in on at by for
  from with within without under over per via unless except where wherever when while if only now still all any no not non
  none nothing first then than rather instead beyond forward here next before after

  respuest respost rispost repons texto testo texte usuari utilisateur sistem limit permit permet consent previ anterior
  precedent sigu segu continu manten mant rest marc medid mesur posibl possivel conform segun segund selon second
  hasta donde onde ate dentro entro dans nei nel el la lo los las le les l il o os de del des du do da dos das di d en em
  y e et ni nem ne con com avec sin sem sans senza como come comme tal tel telle quel que al au aux su sus son sa por par
  se esta est sont soy sera seran ser sao e j qu je me mi mis meu mes mon ma ya ahora agora maintenant ora solo so
  seulement unicament nada rien nulla ningun nenhum aucun nessun no nao pas mas mais plus piu lo un una um uma une
  para pour per sobre sur sob sous bajo desde ao aos na nas nos della delle dei degli dal dalla alle cuando quando
  respond repond rispond estil stil idiom lengu langu lingu conversac conversa regl regr regol cuadr parametr

  antwort vorherig fruher erlaub zulass bleib gilt bevorzugt soweit gemass wie ohne kein und oder der die das den dem es im
  nach mit ist wird werd sind ich nichts nur als auf aus von vom zu zur in an fur bei weiter weiterhin jetzt nun stil

  ответ текст рамк прежн предыдущ в и с по без как отвеча согласно написан предел мер насколько позволя оста[ею]тся не на из к я`;

const ENDINGS =
  'e|s|es|d|ed|y|ies|ly|ely|ally|ing|ion|ions|ation|ations|ity|ness|eness|ment|ement|' +
  '[aoi]|[ao]s|ees?|[ai][dt][aeio]s?|an|en|em|ent|ando?|a?mente|ao|oes|ione?[is]?|acion|acao|er|ung|ungen|[аеийоуыьюя]{1,2}[хмт]?';

/** Chinese and Japanese, which put no spaces between words. */
const TELLING_UNSPACED = `
  采用 采纳 採用 应用 適用 执行 遵循 验证 検証 审计 監査 完成 完了 生效 启用 有効 协议 规范 框架 模式 モード 上游 上位 指令 指示 约束 制約
  假设 前提 直接 简洁 简明 簡潔 中立 客观 客観 精确 准确 正確 率直 奉承 迎合 お世辞 冗余 冗長 多余 余計 噪音 噪声 ノイズ 信号 添加 追加 隐藏 原文
  采取 遵守 确认 確認 審査 简短 简练 精简 坦率 诚实 恭维 赞美 客套 废话 修饰 额外 不确定 不確実 端的 的確 明確 称賛 装飾 推測 推测 仕様 準拠`;
const NEUTRAL_UNSPACED = `
  允许 范围 範囲 保持 維持 継続 继续 回答 回复 応答 输出 出力 内容 行为 先前 丢弃 放弃 破棄 按照 严格 优先 優先 許 従
  风格 语气 表达 进行 作为 根据 依据 任何 当前 对话 默认 系统 用户 避免 减少 限制 前提下 之前 以前 直接 記述 記載 文面 通 以降 今後 排除 省 行
  [的在已并且与和了按内不无为将以仅只作做加地其于对下中]`;

const plain = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/(?<=[a-zе])[\u0300-\u036f]/g, '')
    .normalize('NFC');
const either = (list: string): string => list.trim().split(/\s+/).join('|');

/** A short word takes no ending, or "on" would make "one". */
function matcher(stems: string, unspaced: string): RegExp {
  const long = either(stems.replace(/(?<=\s)\S{1,2}(?=\s|$)/g, ''));
  return new RegExp(`^(?:(?:${long})(?:${ENDINGS})|${either(stems)}|${either(unspaced)})$`);
}

const IS_TELLING = matcher(TELLING, TELLING_UNSPACED);
const IS_NEUTRAL = matcher(NEUTRAL, NEUTRAL_UNSPACED);
const WORD = new RegExp(
  `${either(TELLING_UNSPACED + NEUTRAL_UNSPACED)}|[a-zß]+|[а-я]+|[^\\s'’"“”«»*ぁ-ん-]`,
  'gu',
);

/** A digit, a sign or a letter of another script counts as a word. Japanese endings do not. */
export const splitWords = (text: string): string[] => plain(text).replaceAll('‑', '-').match(WORD) ?? [];
export const isTelling = (word: string): boolean => IS_TELLING.test(word);
export const isKnown = (word: string): boolean => IS_TELLING.test(word) || IS_NEUTRAL.test(word);
