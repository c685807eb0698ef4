import { arrange } from '@entiform/scene/arrange';
import { serve } from './channel';

serve({ arrange });
