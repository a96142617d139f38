import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('gRPC methods and GraphQL operations are routes, with the code that implements them', async () => {
  const application = await applicationOf({
    'carts.proto': `package shop.v1;
service Carts {
  // Not get: "/commented"
  rpc GetCart(GetCartRequest) returns (Cart) {
    option (google.api.http) = {
      get: "/v1/{name=carts/*}"
      additional_bindings { post: "/v1/{name=users/*/carts/*}:read" }
    };
  }
  rpc Watch(stream Ping) returns (stream Cart);
}
`,
    'server.py': `import carts_pb2_grpc

class Store:
    def GetCart(self, id): pass

class Server(carts_pb2_grpc.CartsServicer):
    def GetCart(self, request, context): pass
`,
    'schema.graphql': `schema {
  query: Root
}
type Root {
  cart(
    id: ID!
  ): Cart
}
extend type Mutation {
  addItem(id: ID!): Cart
}
type Cart {
  id: ID
}
`,
    'resolvers.js': 'function readCart() {}\nexport const resolvers = { Root: { cart: readCart } };\n',
    'resolver.go': 'package shop\ntype mutationResolver struct{}\nfunc (r *mutationResolver) AddItem() {}\n',
  });
  expect(await application.routes()).toEqual([
    'RPC /shop.v1.Carts/GetCart Server.GetCart',
    'RPC /shop.v1.Carts/Watch Carts.Watch',
    'GET /v1/carts/{name} Server.GetCart',
    'POST /v1/users/{user}/carts/{cart}:read Server.GetCart',
    'MUTATION addItem mutationResolver.AddItem',
    'QUERY cart readCart',
  ]);
});
