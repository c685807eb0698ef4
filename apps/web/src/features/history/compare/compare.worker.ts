import '../../../workers/without-eval';
import { serve } from '../../../workers/channel';
import { compareService } from './compare-service';

serve(compareService);
