import type { ReactNode } from 'react';
import { SIDES, usePreview } from '../../state/canvas/preview';
import { Button } from '../../ui/button';
import { Segmented } from '../../ui/segmented';

export function PreviewBanner(): ReactNode {
  const { preview, side } = usePreview();
  return (
    preview && (
      <div className="floating canvas-tools preview-banner" role="group" aria-label="Preview">
        <Segmented
          label="Side"
          value={side}
          options={SIDES}
          onChange={(next) => usePreview.setState({ side: next })}
        />
        <Button variant="quiet" onClick={preview.close}>
          Close the preview
        </Button>
      </div>
    )
  );
}
