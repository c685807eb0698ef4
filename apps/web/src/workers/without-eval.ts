import * as z from 'zod';

// zod tries `new Function` to speed itself up, which a content security policy reports as a violation.
z.config({ jitless: true });
