import '../../workers/without-eval';
import { serve } from '../../workers/channel';
import { compilerService } from './compiler-service';

serve(compilerService);
