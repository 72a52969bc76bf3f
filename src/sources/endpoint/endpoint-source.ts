/** What an endpoint offers beyond `Source`. */
export type EndpointMethods = object;
