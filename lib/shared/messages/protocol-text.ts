import * as v from 'valibot';
import type { BuiltInText } from '@/lib/protocol/lean';
import { defineMessage } from './channel';

/** The worker holds the text, which keeps it out of the script that every chat page loads. */
export const getBuiltInProtocol = defineMessage<null, BuiltInText>('protocol:built-in', ['page'], v.null());
