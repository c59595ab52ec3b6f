# This file has not been built, as no Docker engine was at hand. See docs/project/building.md.
FROM ubuntu:24.04 AS build
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates dotnet-sdk-10.0
WORKDIR /source
COPY . .
RUN dotnet publish Harness/Cli --runtime "linux-$(dpkg --print-architecture | sed s/amd64/x64/)" --no-self-contained --output /tool

FROM ubuntu:24.04
RUN apt-get update && apt-get install -y --no-install-recommends aspnetcore-runtime-10.0 fonts-liberation && rm -rf /var/lib/apt/lists/*
COPY --from=build /tool /opt/plateload
RUN ln -s /opt/plateload/plateload /usr/local/bin/plateload && install -d -o ubuntu /data
USER ubuntu
WORKDIR /data
ENTRYPOINT ["plateload"]
