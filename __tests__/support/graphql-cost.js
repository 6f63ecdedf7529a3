import { getNamedType, TypeInfo, valueFromASTUntyped, visit, visitWithTypeInfo } from 'graphql';

/** Prices a query as GitHub does, and throws for page sizes that it would refuse. */
export function priceQuery(schema, document, variables) {
  const types = new TypeInfo(schema);
  const parents = [1];
  let fetches = 0;
  let nodes = 0;
  const Field = {
    enter(field) {
      let size = 1;
      if (getNamedType(types.getType())?.name.endsWith('Connection')) {
        const argument = field.arguments.find(({ name }) => ['first', 'last'].includes(name.value));
        size = argument && valueFromASTUntyped(argument.value, variables);
        if (!(size >= 1 && size <= 100))
          throw new Error(`${field.name.value} needs a first or last from 1 to 100`);
        fetches += parents.at(-1);
        nodes += parents.at(-1) * size;
      }
      parents.push(parents.at(-1) * size);
    },
    leave: () => void parents.pop(),
  };
  visit(document, visitWithTypeInfo(types, { Field }));
  if (nodes > 500_000) throw new Error(`the query asks for up to ${nodes} nodes`);
  return Math.max(Math.round(fetches / 100), 1);
}
