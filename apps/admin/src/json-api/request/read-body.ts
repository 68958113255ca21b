import { decodeText, TextEncodingError } from '@assentry/runtime';
import { parse as parseContentType } from 'content-type';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { ApiError } from '../api-error.ts';
import { LIMITS } from '../limits.ts';
import { parseJson } from './parse-json.ts';

export const MEDIA_TYPE = 'application/vnd.api+json';
export const JSON_PATCH = 'jsonpatch';

const readBytes: RequestHandler = express.raw({ type: () => true, limit: LIMITS.bodyBytes });

/** Reads a JSON:API request's body. `extension` is one that its media type must name. */
export async function readBody(
  request: Request,
  response: Response,
  extension?: string,
): Promise<unknown> {
  checkMediaType(request.get('Content-Type') ?? '', extension);
  const failure = await new Promise<unknown>((resolve) => {
    readBytes(request, response, resolve);
  });
  if (failure instanceof Error) throw unreadable(failure);

  const bytes: unknown = request.body;
  if (!Buffer.isBuffer(bytes) || bytes.length === 0) throw new ApiError(400, 'the body is empty');
  try {
    return parseJson(decodeText(bytes));
  } catch (error) {
    throw error instanceof TextEncodingError
      ? new ApiError(400, `the body ${error.message}`)
      : error;
  }
}

function checkMediaType(header: string, extension: string | undefined): void {
  const { type, parameters } = parseContentType(header);
  const { ext, charset = 'utf-8', ...others } = parameters;
  const isExpected =
    type === MEDIA_TYPE &&
    // FPX's tools send the JSON Patch extension with single documents too.
    (ext === extension || (extension === undefined && ext === JSON_PATCH)) &&
    /^utf-?(8|16(le|be)?)$/i.test(charset) &&
    Object.keys(others).every((name) => name === 'profile');
  if (!isExpected) {
    throw new ApiError(
      415,
      `Content-Type must be ${MEDIA_TYPE}${extension ? `; ext=${extension}` : ''}`,
    );
  }
}

function unreadable(error: Error): ApiError {
  switch ('type' in error && error.type) {
    case 'entity.too.large':
      return new ApiError(413, `the body is over ${LIMITS.bodyBytes / 1024 / 1024} MB`);
    case 'encoding.unsupported':
      return new ApiError(415, 'Content-Encoding must be gzip, deflate or br, or be left out');
    default:
      return new ApiError(400, 'the body was cut short, or does not match its Content-Encoding');
  }
}
