import * as v from 'valibot';
import { defineMessage } from './channel';

/** The worker holds the text, which keeps it out of the script that every chat page loads. */
export const getBuiltInProtocol = defineMessage<null, string>('protocol:built-in', ['page'], v.null());
