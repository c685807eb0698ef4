export { createApiClient, type ApiClient } from './client';
export {
  allows,
  diagramKeySchema,
  roleSchema,
  type CreatedDiagram,
  type DiagramKey,
  type DiagramSummary,
  type Links,
  type Role,
  MY_TOKEN,
  SIGN_IN_PATH,
  type Person,
  type SharedRole,
  type SignInOutcome,
  type StoredDiagram,
} from './diagrams';
export { ddlFingerprint } from './fingerprint';
export {
  MAX_DOCUMENT_BYTES,
  MAX_MESSAGE_BYTES,
  MAX_NAMED_VERSIONS,
  MAX_PRESENCE_BYTES,
  TRASH_DAYS,
} from './limits';
export type { CodePlan, MigrationRequest, ProjectStatus } from './project';
export type { Route } from './route';
export {
  errorBodySchema,
  OPENAPI_PATH,
  PROGRESS_TYPE,
  ROUTES,
  VISITOR_HEADER,
  type BodyOf,
  type ErrorBody,
  type ParamsOf,
  type ProgressLine,
  type ResponseOf,
  type RouteName,
} from './routes';
export {
  appliedSchema,
  standInSchema,
  type AdviceResult,
  type Applied,
  type ApplyOptions,
  type ApplyResult,
  type ExplainRequest,
  type ExplainResult,
  type FilledTable,
  type FillOptions,
  type Measurement,
  type Progress,
  type QueryRequest,
  type QueryResult,
  type Rehearsal,
  type RehearsedStep,
  type RowRequest,
  type RowResult,
  type SqlError,
  type StandIn,
  type Trial,
} from './sandbox';
export {
  ACCESS_DENIED,
  clientMessageSchema,
  IN_PARTS,
  readMessage,
  serverMessageSchema,
  NO_ROOM,
  PAGE_SECRET,
  SOCKET_PATH,
  UPDATE_REFUSED,
  type ClientMessage,
  type Contents,
  type ServerMessage,
} from './socket';
export type { Version } from './versions';
