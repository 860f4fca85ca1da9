/** `npm start` speaks before anything is built, so it cannot use the app's messages. English, Russian, Ukrainian. */
const TEXTS = {
  downloading: [
    'Downloading Electron for the window; this is done once. To work in a browser instead, press Ctrl+C and run: node out/main/cli.js serve',
    'Загружается Electron для окна программы; это нужно один раз. Чтобы вместо этого работать в браузере, нажмите Ctrl+C и выполните: node out/main/cli.js serve',
    'Завантажується Electron для вікна програми; це потрібно один раз. Щоб натомість працювати у браузері, натисніть Ctrl+C і виконайте: node out/main/cli.js serve',
  ],
  progress: ['$1 of $2 MB', '$1 из $2 МБ', '$1 із $2 МБ'],
  notDownloaded: [
    'Electron could not be downloaded ($1). Check the connection. Behind a proxy set HTTPS_PROXY, for a company’s own certificate NODE_EXTRA_CA_CERTS, or for a mirror ELECTRON_MIRROR. The next start tries again.',
    'Не удалось загрузить Electron ($1). Проверьте соединение. Для прокси задайте HTTPS_PROXY, для корпоративного сертификата — NODE_EXTRA_CA_CERTS, для зеркала — ELECTRON_MIRROR. При следующем запуске попытка повторится.',
    'Не вдалося завантажити Electron ($1). Перевірте з’єднання. Для проксі задайте HTTPS_PROXY, для корпоративного сертифіката — NODE_EXTRA_CA_CERTS, для дзеркала — ELECTRON_MIRROR. Під час наступного запуску спроба повториться.',
  ],
  notUnpacked: [
    'Electron could not be unpacked ($1). Check the free space, and whether an antivirus or Smart App Control has blocked it.',
    'Не удалось распаковать Electron ($1). Проверьте свободное место и не заблокировал ли его антивирус или Smart App Control.',
    'Не вдалося розпакувати Electron ($1). Перевірте вільне місце і чи не заблокував його антивірус або Smart App Control.',
  ],
  notStarted: [
    'Electron did not start ($1). On Windows, an antivirus or Smart App Control may have blocked it.',
    'Electron не запустился ($1). В Windows его мог заблокировать антивирус или Smart App Control.',
    'Electron не запустився ($1). У Windows його міг заблокувати антивірус або Smart App Control.',
  ],
  noDisplay: ['There is no display.', 'Экрана нет.', 'Екрана немає.'],
  usingBrowser: [
    'The app is served to your browser instead of a window of its own.',
    'Приложение откроется в браузере, а не в своём окне.',
    'Застосунок відкриється у браузері, а не у власному вікні.',
  ],
};

const language = ['en', 'ru', 'uk'].indexOf(Intl.DateTimeFormat().resolvedOptions().locale.slice(0, 2));

export const text = (name, ...values) =>
  (TEXTS[name][language] ?? TEXTS[name][0]).replace(/\$(\d)/g, (_, place) => values[place - 1]);
