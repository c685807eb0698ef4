export { printFieldLine } from './lines/field-line';
export { completeType, fieldTypeText, readTypeText } from './lines/type-entry';
export { typeLines, type RefusedLine, type TypedLines } from './lines/type-lines';
export { areaById, areaLayout, changeInArea, placeUnplaced, removeArea, setInArea } from './operations/areas';
export { placeBoxes, reorderElement } from './operations/arrange';
export { clipElements, parseClipping, type Clipping } from './operations/clipping';
export { canExtend, extendEntity, inverseNameFor, newEmbedded, newRelation } from './operations/connect';
export {
  freeName,
  newEntity,
  newNamespace,
  newRawStatement,
  newSequence,
  typeNames,
} from './operations/create';
export { pasteClipping } from './operations/paste';
export { propertyNameFault } from './operations/property-name';
export { idsIn, replaceIds } from './operations/references';
export { removeElements } from './operations/remove';
export { entityById, hierarchyRootOf, propertyNames, superclassesOf } from './refactor/family';
export { followRenames } from './refactor/follow-renames';
export { addKeyFields, lacksKeyFields } from './refactor/key-fields';
export { neighbourhood } from './refactor/neighbourhood';
export { relationToEntity } from './refactor/relation-to-entity';
