import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import { createRoot } from 'react-dom/client';
import { App } from './frame/App';
import { startUp } from './state/start-up';

void startUp();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
