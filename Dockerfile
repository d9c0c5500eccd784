FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
# The history is not copied, so the version must be given.
ARG VERSION
RUN CGO_ENABLED=0 go build -trimpath -ldflags "-X github.com/zonegraph/zonegraph/internal/version.stated=$VERSION" -o /zonegraph ./cmd/zonegraph

# There is no Java here: the image needs NEO4J_URI.
FROM alpine:3.22
RUN adduser -D -u 10001 zonegraph && install -d -o zonegraph /data
COPY --from=build /zonegraph /usr/local/bin/zonegraph
USER zonegraph
ENV ZONEGRAPH_HOME=/data
VOLUME /data
EXPOSE 8080
# With --tls-cert the port speaks only HTTPS, and the certificate is not for this address.
HEALTHCHECK --interval=10s --timeout=8s --start-period=30s \
  CMD wget -q -O /dev/null http://127.0.0.1:8080/healthz || wget -q -O /dev/null --no-check-certificate https://127.0.0.1:8080/healthz
ENTRYPOINT ["zonegraph"]
CMD ["serve", "--listen", "0.0.0.0:8080", "--log-format", "json"]
