# From the repository's root: docker build -f deploy/Dockerfile -t thermograder .
FROM python:3.11-slim AS build
RUN python -m venv /opt/thermograder
WORKDIR /source
COPY requirements.txt ./
RUN /opt/thermograder/bin/pip install --no-cache-dir -r requirements.txt
COPY . .
RUN /opt/thermograder/bin/pip install --no-cache-dir --no-deps .

FROM python:3.11-slim
RUN useradd --system --create-home --home-dir /var/lib/thermograder thermograder
COPY --from=build /opt/thermograder /opt/thermograder
ENV PATH=/opt/thermograder/bin:$PATH THERMOGRADER_HOME=/var/lib/thermograder PYTHONUNBUFFERED=1
USER thermograder
WORKDIR /var/lib/thermograder
EXPOSE 8000
ENTRYPOINT ["thermograder"]
CMD ["serve", "--host", "0.0.0.0"]
