# Set NEO4J_PASSWORD and add a user first: see docs/operations.md.
services:
  neo4j:
    image: neo4j:5.26-community
    restart: unless-stopped
    # It writes a checkpoint as it stops.
    stop_grace_period: 2m
    environment:
      NEO4J_AUTH: neo4j/${NEO4J_PASSWORD:?set NEO4J_PASSWORD to at least 8 characters, with no slash}
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_dbms_security_allow__csv__import__from__file__urls: "false"
      NEO4J_server_memory_heap_max__size: ${NEO4J_HEAP:-4g}
      NEO4J_server_memory_pagecache_size: ${NEO4J_PAGECACHE:-4g}
    volumes:
      - graph:/data
    healthcheck:
      test: ["CMD-SHELL", 'NEO4J_USERNAME=neo4j NEO4J_PASSWORD="$${NEO4J_AUTH#*/}" cypher-shell "RETURN 1"']
      interval: 15s
      timeout: 15s
      start_period: 90s

  zonegraph:
    build:
      context: .
      args:
        VERSION: ${ZONEGRAPH_VERSION:-}
    # The port is published on loopback alone, so other machines come through a proxy.
    command: [serve, --listen, "0.0.0.0:8080", --log-format, json, --behind-proxy]
    restart: unless-stopped
    # Requests get 20 seconds to finish, and a running import is cleared away.
    stop_grace_period: 1m
    depends_on:
      neo4j:
        condition: service_healthy
    environment:
      NEO4J_URI: bolt://neo4j:7687
      NEO4J_PASSWORD: ${NEO4J_PASSWORD:?}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - users:/data

volumes:
  graph:
  users:
