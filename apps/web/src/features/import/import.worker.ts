import '../../workers/without-eval';
import { serve } from '../../workers/channel';
import { importService } from './import-service';

// A parser whose WebAssembly fails to load rejects a promise that nobody awaits, and the import would wait for ever.
addEventListener('unhandledrejection', ({ reason }) => reportError(reason));

serve(importService);
