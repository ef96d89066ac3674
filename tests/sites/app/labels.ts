import type { Switches } from '../switches.ts';

const LANGUAGES = ['en', 'de', 'fr', 'ja'];
const LABELS = {
  send: ['Send message', 'Nachricht senden', 'Envoyer le message', 'メッセージを送信'],
  stop: ['Stop response', 'Antwort stoppen', 'Arrêter la réponse', '応答を停止'],
  voice: ['Start voice', 'Sprachmodus starten', 'Démarrer le mode vocal', '音声を開始'],
  attach: ['Add files', 'Dateien hinzufügen', 'Ajouter des fichiers', 'ファイルを追加'],
  remove: ['Remove', 'Entfernen', 'Retirer', '削除'],
  placeholder: ['Ask anything', 'Stelle eine Frage', 'Poser une question', '質問してみましょう'],
  greeting: ['What is on your mind?', 'Woran denkst du?', 'À quoi pensez-vous ?', '何を考えていますか？'],
  suggestion: ['Explain the tides', 'Erkläre die Gezeiten', 'Explique les marées', '潮汐を説明して'],
  newChat: ['New chat', 'Neuer Chat', 'Nouveau chat', '新しいチャット'],
  temporary: ['Temporary chat', 'Temporärer Chat', 'Chat éphémère', '一時チャット'],
  incognito: ['Incognito chat', 'Inkognito-Chat', 'Chat incognito', 'シークレットチャット'],
  project: ['Project', 'Projekt', 'Projet', 'プロジェクト'],
  search: ['Search chats', 'Chats suchen', 'Rechercher', 'チャットを検索'],
  chats: ['Chats', 'Unterhaltungen', 'Discussions', 'チャット履歴'],
  chat: ['Chat', 'Chat', 'Discussion', 'チャット'],
  work: ['Work', 'Arbeit', 'Travail', 'ワーク'],
  edit: ['Edit message', 'Nachricht bearbeiten', 'Modifier le message', 'メッセージを編集'],
  cancel: ['Cancel', 'Abbrechen', 'Annuler', 'キャンセル'],
  copy: ['Copy', 'Kopieren', 'Copier', 'コピー'],
  copyTable: ['Copy table', 'Tabelle kopieren', 'Copier le tableau', '表をコピー'],
  share: ['Share', 'Teilen', 'Partager', '共有'],
  shareLink: [
    'Anyone with the link can read this chat.',
    'Jeder mit dem Link kann mitlesen.',
    'Le lien donne accès à ce chat.',
    'リンクから閲覧できます。',
  ],
  retry: ['Try again', 'Erneut versuchen', 'Réessayer', '再試行'],
  branch: [
    'Branch in new chat',
    'In neuem Chat verzweigen',
    'Dériver dans un nouveau chat',
    '新しいチャットに分岐',
  ],
  image: ['Generated image', 'Erstelltes Bild', 'Image générée', '生成された画像'],
  newModel: [
    'A newer model is available.',
    'Ein neueres Modell ist da.',
    'Un nouveau modèle est là.',
    '新しいモデルがあります。',
  ],
  plainText: ['Plain text', 'Nur Text', 'Texte brut', 'プレーンテキスト'],
  diagram: ['Diagram', 'Diagramm', 'Diagramme', '図'],
  writing: ['Writing', 'Text', 'Rédaction', '文章'],
  tooLong: [
    'Your message is too long.',
    'Die Nachricht ist zu lang.',
    'Message trop long.',
    'メッセージが長すぎます。',
  ],
  previous: ['Previous version', 'Vorherige Version', 'Version précédente', '前のバージョン'],
  next: ['Next version', 'Nächste Version', 'Version suivante', '次のバージョン'],
  more: ['Show more', 'Mehr anzeigen', 'Afficher plus', 'もっと見る'],
  less: ['Show less', 'Weniger anzeigen', 'Afficher moins', '折りたたむ'],
  youSaid: ['You said:', 'Du hast gesagt:', 'Vous avez dit :', 'あなた:'],
  itSaid: ['The assistant said:', 'Der Assistent sagte:', 'L’assistant a dit :', 'アシスタント:'],
  thinking: ['Thinking', 'Denkt nach', 'Réflexion', '思考中'],
  sendFailed: [
    'Your message was not sent.',
    'Senden fehlgeschlagen.',
    'Échec de l’envoi.',
    '送信できませんでした。',
  ],
  replyFailed: [
    'Something went wrong.',
    'Etwas ist schiefgelaufen.',
    'Une erreur est survenue.',
    '問題が発生しました。',
  ],
  limit: [
    'You have reached your limit.',
    'Du hast dein Limit erreicht.',
    'Limite atteinte.',
    '上限に達しました。',
  ],
};

export type Labels = Record<keyof typeof LABELS, string>;

export function labelsFor(language: Switches['language']): Labels {
  const column = LANGUAGES.indexOf(language);
  return Object.fromEntries(Object.entries(LABELS).map(([key, row]) => [key, row[column]])) as Labels;
}
