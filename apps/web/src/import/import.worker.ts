import '../app/without-eval';
import { serve } from '../workers/channel';
import { importService } from './import-service';

serve(importService);
