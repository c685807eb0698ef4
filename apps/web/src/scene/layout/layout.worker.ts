import { serve } from '../../workers/channel';
import { arrange } from './arrange';

serve({ arrange });
