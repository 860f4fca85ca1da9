import { DETAIL_KEYS } from '@shared/config-file/site';
import { useT } from '../engine/engine';
import { TextInput } from '../parts/inputs';
import { Row } from '../parts/layout';
import { editDetail, useSite } from '../state/site';

export function SiteDetails() {
  const t = useT();
  const details = useSite((site) => site.details);
  return (
    <Row sx={{ px: 2, pt: 1, flexWrap: 'nowrap', '& > div': { flex: '0 1 280px', minWidth: 0 } }}>
      {DETAIL_KEYS.map((key) => (
        <TextInput
          key={key}
          label={t(`siteDetail.${key}`)}
          value={details[key] ?? ''}
          onChange={(text) => editDetail(key, text)}
        />
      ))}
    </Row>
  );
}
