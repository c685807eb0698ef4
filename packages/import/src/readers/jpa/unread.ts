import type { Annotations } from './annotations';
import type { Project } from './project';

const QUERY_TIME =
  /^(?:Named\w+|SqlResultSetMappings?|Cache|Cacheable|NaturalIdCache|BatchSize|Fetch|FetchProfiles?|Filter\w*|Where\w*|SQL\w+|Entity(?:Listeners|Graph)|Exclude\w+Listeners|(?:Pre|Post)(?:Persist|Update|Remove|Load)|Dynamic(?:Insert|Update)|SelectBeforeUpdate|OptimisticLock(?:ing)?|Lazy\w+|Proxy|Immutable|Sort\w+|Synchronize|ColumnTransformers?|MapKey|OrderBy|BatchFetch|JoinFetch|Polymorphism)$/;
const VALIDATION =
  /^(?:Past|Future|PastOrPresent|FutureOrPresent|Null|URL|CreditCardNumber|Size|NotEmpty|Pattern|Email|Min|Max|Digits|DecimalMin|DecimalMax)$/;
const STORED =
  /^(?:OrderColumn|MapKey\w+|CollectionId|DiscriminatorFormula|Audited|AuditTable|TimeZone(?:Column|Storage)|Struct|Columns|CompositeType)$/;

/** Reports the annotations that nothing has read, unless they are no matter of persistence, as Lombok's and Jackson's are. */
export function reportUnread({ findings, consulted }: Project, { list }: Annotations): void {
  for (const { syntax, subject } of list) {
    if (consulted.has(syntax)) continue;
    if (QUERY_TIME.test(syntax.name))
      findings.passedOver(subject, 'It tells the ORM how to run queries, and is no part of a schema.');
    else if (VALIDATION.test(syntax.name)) findings.passedOver(subject, 'No check on a column can say this.');
    else if (STORED.test(syntax.name))
      findings.lost(subject, 'What it adds to the database has no form in a diagram.');
  }
}
