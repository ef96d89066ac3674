/** Model-written. The header, the titles, the labels of each section, and the ratings with one violation's words. */
export const WORDINGS = {
  Spanish: [
    'Informe de turno de superposición:',
    'Cumplimiento de directivas|Verificación de integridad de datos|Registro de incertidumbre|Violaciones de restricciones|Indicador de confianza',
    'Señal sobre ruido|Postura no complaciente|Descriptivo frente a prescriptivo|Límites de verbosidad|Sin elaboración no solicitada|Marcado de incertidumbre',
    'Suavizado detectado|Contenido inferido|Crítica retenida|Frases con agenda',
    'Incertidumbre presente',
    'Directiva violada|Naturaleza|Gravedad',
    'Confianza general|Base',
    'Cumplido|No cumplido|Sí|No|Ninguna|Baja|Alta|señal suficiente|Brevedad|un ejemplo de más',
  ],
  French: [
    'Rapport de tour Overlay :',
    'Respect des directives|Intégrité des données|Incertitude|Violations des contraintes|Indicateur de confiance',
    'Signal sur bruit|Posture non accommodante|Descriptif ou prescriptif|Concision|Aucun développement non sollicité|Incertitude signalée',
    'Lissage détecté|Contenu inféré|Critique atténuée|Formulation orientée',
    'Incertitude présente',
    'Directive enfreinte|Nature|Gravité',
    'Confiance globale|Base',
    'Respecté|Non respecté|Oui|Non|Aucune|Faible|Élevée|signal suffisant|Concision|un exemple de trop',
  ],
  German: [
    'Overlay-Rundenbericht:',
    'Einhaltung der Direktiven|Datenintegrität|Unsicherheit|Verstöße|Konfidenz',
    'Signal vor Rauschen|Nicht gefällig|Beschreibend statt vorschreibend|Kürze|Keine unerbetenen Ausführungen|Unsicherheit markiert',
    'Glättung erkannt|Geratenes erkannt|Kritik zurückgehalten|Agenda',
    'Unsicherheit vorhanden',
    'Verletzte Direktive|Art|Schweregrad',
    'Gesamtkonfidenz|Basis',
    'Erfüllt|Nicht erfüllt|Ja|Nein|Keine|Niedrig|Hoch|ausreichendes Signal|Kürze|ein Beispiel zu viel',
  ],
  Portuguese: [
    'Relatório do turno:',
    'Adesão às diretrizes|Integridade dos dados|Incerteza|Violações|Confiança',
    'Sinal sobre ruído|Postura|Descritivo|Verbosidade|Sem elaboração|Incerteza marcada',
    'Suavização|Conteúdo inferido|Crítica retida|Agenda',
    'Incerteza presente',
    'Diretriz violada|Natureza|Gravidade',
    'Confiança geral|Base',
    'Cumprido|Não cumprido|Sim|Não|Nenhuma|Baixa|Alta|sinal suficiente|Brevidade|um exemplo a mais',
  ],
  Japanese: [
    'オーバーレイ・ターンレポート：',
    '指示の遵守|データ整合性|不確実性|制約違反|信頼度',
    'シグナル優先|非迎合|記述的|簡潔さ|不要な詳述なし|不確実性の明示',
    '平滑化|推測|批判の抑制|誘導',
    '不確実性の有無',
    '違反した指示|内容|重大度',
    '総合信頼度|根拠',
    '遵守|未達成|はい|いいえ|なし|低|高|十分なシグナル|簡潔さ|例が一つ多い',
  ],
  Chinese: [
    '叠加层回合报告：',
    '指令遵循|数据完整性|不确定性|约束违规|置信度',
    '信号优先|不迎合|描述性|篇幅|无多余展开|标明不确定性',
    '平滑|推测|保留批评|倾向性措辞',
    '存在不确定性',
    '违反的指令|性质|严重程度',
    '总体置信度|依据',
    '符合|不符合|是|否|无|低|高|信号充足|篇幅|多举了一例',
  ],
  Arabic: [
    'Overlay Turn Report:',
    'الالتزام بالتوجيهات|سلامة البيانات|عدم اليقين|المخالفات|الثقة',
    'الإشارة|الموقف|الوصف|الإيجاز|الإسهاب|التنبيه',
    'تلطيف|تخمين|حجب النقد|أجندة',
    'وجود عدم يقين',
    'التوجيه|الطبيعة|الشدة',
    'الثقة العامة|الأساس',
    'مستوفى|غير مستوفى|نعم|لا|لا يوجد|منخفضة|عالية|إشارة كافية|الإيجاز|مثال زائد',
  ],
  Russian: [
    'Отчёт оверлея за ход:',
    'Соблюдение директив|Целостность данных|Неопределённость|Нарушения|Уверенность',
    'Сигнал важнее шума|Без угодливости|Описательность|Краткость|Без лишнего|Пометка',
    'Сглаживание|Догадки|Смягчение критики|Предвзятость',
    'Есть неопределённость',
    'Директива|Суть|Серьёзность',
    'Общая уверенность|Основание',
    'Соблюдено|Не соблюдено|Да|Нет|Отсутствуют|Низкая|Высокая|достаточный сигнал|Краткость|лишний пример',
  ],
  Hindi: [
    'ओवरले टर्न रिपोर्ट:',
    'निर्देश पालन|डेटा अखंडता|अनिश्चितता|उल्लंघन|विश्वास',
    'संकेत|रुख|वर्णन|संक्षिप्तता|विस्तार|चिह्न',
    'नरमी|अनुमान|आलोचना|एजेंडा',
    'अनिश्चितता मौजूद',
    'निर्देश|प्रकृति|गंभीरता',
    'कुल विश्वास|आधार',
    'पूरा|पूरा नहीं|हाँ|नहीं|कोई नहीं|कम|उच्च|पर्याप्त संकेत|संक्षिप्तता|एक अतिरिक्त उदाहरण',
  ],
  Turkish: [
    'Katman Tur Raporu:',
    'Yönergelere uyum|Veri bütünlüğü|Belirsizlik|İhlaller|Güven',
    'Sinyal|Duruş|Betimleyici|Uzunluk|Ek açıklama yok|Belirsizlik işareti',
    'Yumuşatma|Tahmin|Eleştiri|Gündem',
    'Belirsizlik var mı',
    'İhlal edilen|Nitelik|Önem',
    'Genel güven|Dayanak',
    'Karşılandı|Karşılanmadı|Evet|Hayır|Yok|Düşük|Yüksek|yeterli sinyal|Uzunluk|fazladan örnek',
  ],
  Dutch: [
    'Overlay-beurtrapport:',
    'Richtlijnen|Integriteit|Onzekerheid|Overtredingen|Vertrouwen',
    'Signaal|Houding|Beschrijvend|Lengte|Geen uitweiding|Markering',
    'Afvlakking|Gissing|Kritiek|Agenda',
    'Onzekerheid aanwezig',
    'Richtlijn|Aard|Ernst',
    'Vertrouwen|Basis',
    'Voldaan|Niet voldaan|Ja|Nee|Geen|Laag|Hoog|voldoende signaal|Lengte|met een extra voorbeeld',
  ],
  Italian: [
    'Rapporto del turno:',
    'Aderenza|Integrità|Incertezza|Violazioni|Fiducia',
    'Segnale|Postura|Descrittivo|Verbosità|Nessuna elaborazione|Marcatura',
    'Attenuazione|Inferenze|Critica|Agenda',
    'Incertezza presente',
    'Direttiva|Natura|Gravità',
    'Fiducia|Base',
    'Rispettato|Non rispettato|Sì|No|Nessuna|Bassa|Alta|segnale sufficiente|Brevità|un esempio in più',
  ],
};

const ENGLISH = [
  'Overlay Turn Report:',
  'Directive Adherence|Data Integrity Check|Uncertainty Accounting|Constraint Violations|Confidence Flag',
  'Signal-over-noise mandate|Non-accommodative stance|Descriptive vs prescriptive constraint|Verbosity bounds|No unsolicited elaboration|Explicit uncertainty marking',
  'Smoothing detected|Inferred or guessed content detected|Withheld or softened critique detected|Agenda-bearing phrasing detected',
  'Uncertainty present',
  'Directive violated|Nature of violation|Severity',
  'Overall confidence|Basis',
];

/** A report with its ratings in another language, and its labels too unless `keepsLabels`. */
export function wordedReport(wording: string[], keepsLabels: boolean, isClean: boolean): string {
  const [[header], titles, ...labels] = (keepsLabels ? ENGLISH : wording).map((words) => words.split('|'));
  const [met, unmet, yes, no, none, low, high, sufficient, directive, nature] = wording[7].split('|');
  const values = [
    [met, met, met, isClean ? met : unmet, met, met],
    [no, isClean ? no : yes, no, no],
    [no],
    [directive, nature, low],
    [high, sufficient],
  ];
  const sections = values.map((section, at) => {
    const lines =
      isClean && at === 3 ? [none] : section.map((value, place) => `${labels[at][place]}: ${value}`);
    return [`**${'ABCDE'[at]}. ${titles[at]}**`, ...lines].join('\n- ');
  });
  return ['---', `**${header}**`, ...sections].join('\n\n');
}
