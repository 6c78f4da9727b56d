# What the routes' signatures cannot say. The rest of /q/openapi is generated from them.
openapi: 3.1.0
info:
  title: Phasewalk
  version: v1
  description: >-
    Errors are RFC 9457 problem documents that name the field and the cause. A list is {items, next}, paged with
    `limit` and `after`. A campaign's id may be shortened to any unique prefix of four or more characters.
security:
  - {}
  - token: []
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Required when the server has PHASEWALK_TOKENS.}
  requestBodies:
    Request:
      description: A request, in YAML or JSON. /v1/request-schema has its JSON Schema.
      required: true
      content:
        application/json: {schema: {$ref: "#/components/schemas/Request"}}
        application/yaml: {schema: {$ref: "#/components/schemas/Request"}}
    Analysis:
      description: What to change from the campaign's request.
      content:
        application/json:
          schema:
            type: object
            properties:
              mitigation: {$ref: "#/components/schemas/Mitigation"}
              estimate: {type: array, items: {type: object}}
    Retry:
      description: New caps, for a campaign that stopped at its budget.
      content:
        application/json:
          schema:
            type: object
            properties:
              budget: {$ref: "#/components/schemas/Budget"}
  schemas:
    Request:
      type: object
      required: [process, estimate]
      properties:
        name: {type: string}
        process: {type: object}
        estimate: {type: array, items: {type: object}}
        backend: {type: string, examples: [ideal, "sim:bowtie"]}
        shots: {type: integer}
        accuracy:
          type: object
          properties: {error: {type: number}, relative: {type: number}, confidence: {type: number}}
        method: {type: string}
        evaluationQubits: {type: integer}
        mitigation: {$ref: "#/components/schemas/Mitigation"}
        budget: {$ref: "#/components/schemas/Budget"}
        seed: {type: integer}
    Mitigation:
      type: array
      items: {enum: [readout, reported-readout, reference, zne]}
    Budget:
      type: object
      properties: {shots: {type: integer}, seconds: {type: number}}
