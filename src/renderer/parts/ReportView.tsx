import { Box, Button } from '@mui/material';
import { Download, Printer } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { call, useEngine, useT } from '../engine/engine';
import { handOver } from '../engine/files';
import { useAction } from '../engine/hooks';
import { Modal, Problems } from './feedback';
import { Column, Row, Spacer } from './layout';

interface Report {
  title: string;
  fileName: string;
  html: string;
  /** Inputs for what the page says. */
  children?: ReactNode;
}

/** Shows a printable page. The frame's sandbox allows no script. */
export function ReportView({ title, fileName, html, children, onClose }: Report & { onClose?(): void }) {
  const t = useT();
  const frame = useRef<HTMLIFrameElement>(null);
  const isDesktop = useEngine(({ host }) => host === 'desktop');
  const { run, problems } = useAction();
  const save = (asPdf: boolean) =>
    run(() =>
      call('file.save', { name: `${fileName}.${asPdf ? 'pdf' : 'html'}`, text: html, asPdf }).then(handOver),
    );
  return (
    <Column>
      <Row>
        <Button startIcon={<Printer />} onClick={() => frame.current?.contentWindow?.print()}>
          {t(isDesktop ? 'app.print' : 'app.printOrPdf')}
        </Button>
        <Button startIcon={<Download />} onClick={() => save(false)}>
          {t('app.saveAs', { format: 'HTML' })}
        </Button>
        {isDesktop && (
          <Button startIcon={<Download />} onClick={() => save(true)}>
            {t('app.saveAs', { format: 'PDF' })}
          </Button>
        )}
        {children}
        <Spacer />
        {onClose && <Button onClick={onClose}>{t('app.close')}</Button>}
      </Row>
      <Problems problems={problems} />
      <Box
        component="iframe"
        ref={frame}
        title={title}
        srcDoc={html}
        sandbox="allow-same-origin allow-modals"
        sx={{
          height: onClose ? '70vh' : '48vh',
          width: '100%',
          border: 1,
          borderColor: 'divider',
          bgcolor: '#fff',
        }}
      />
    </Column>
  );
}

export const ReportDialog = (props: Report & { onClose(): void }) => (
  <Modal wide title={props.title} onClose={props.onClose}>
    <ReportView {...props} />
  </Modal>
);
