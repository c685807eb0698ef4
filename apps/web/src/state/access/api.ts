import { createApiClient } from '@entiform/api';
import { newId } from '@entiform/core';

const STORAGE_KEY = 'entiform.visitor';

function visitorId(): string {
  const id = localStorage.getItem(STORAGE_KEY) ?? newId() + newId();
  localStorage.setItem(STORAGE_KEY, id);
  return id;
}

export const api = createApiClient({ visitor: visitorId() });
