
/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET @OLD_CHARACTER_SET_RESULTS=@@CHARACTER_SET_RESULTS */;
/*!40101 SET @OLD_COLLATION_CONNECTION=@@COLLATION_CONNECTION */;
/*!50503 SET NAMES utf8mb4 */;
/*!40103 SET @OLD_TIME_ZONE=@@TIME_ZONE */;
/*!40103 SET TIME_ZONE='+00:00' */;
/*!40014 SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0 */;
/*!40014 SET @OLD_FOREIGN_KEY_CHECKS=@@FOREIGN_KEY_CHECKS, FOREIGN_KEY_CHECKS=0 */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*!40111 SET @OLD_SQL_NOTES=@@SQL_NOTES, SQL_NOTES=0 */;
DROP TABLE IF EXISTS `audit_event`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `audit_event` (
  `id` int NOT NULL AUTO_INCREMENT,
  `time` bigint NOT NULL,
  `revision` bigint NOT NULL,
  `token` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `address` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `action` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `target_type` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `target_id` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `fields_before` json DEFAULT NULL,
  `fields_after` json DEFAULT NULL,
  `changed_secrets` json NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_audit_event_time` (`time`),
  KEY `ix_audit_event_target` (`target_type`,`target_id`)
) ENGINE=InnoDB AUTO_INCREMENT=22 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `audit_event` WRITE;
/*!40000 ALTER TABLE `audit_event` DISABLE KEYS */;
INSERT INTO `audit_event` VALUES (1,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','oauth-provider','1001',NULL,'{\"name\": \"Sample Clinic\", \"clientId\": \"assentry\", \"issuerUri\": \"http://127.0.0.1:26336\", \"metaDataRaw\": null, \"defaultPrompt\": null, \"defaultScopes\": \"openid profile email\", \"registerResources\": false, \"additionalRequestParams\": null, \"clientAuthenticationMethod\": null, \"introspectionAuthentication\": \"pat\"}','[\"clientSecret\"]'),(2,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','oauth-provider','1002',NULL,'{\"name\": \"Sample UMA server\", \"clientId\": \"assentry\", \"issuerUri\": \"http://127.0.0.1:20273\", \"metaDataRaw\": null, \"defaultPrompt\": null, \"defaultScopes\": \"uma_protection\", \"registerResources\": false, \"additionalRequestParams\": null, \"clientAuthenticationMethod\": \"private_key_jwt\", \"introspectionAuthentication\": \"pat\"}','[\"clientSecret\"]'),(3,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','resource','1001',NULL,'{\"name\": \"Profile\", \"type\": \"https://openid.net/specs/openid-connect-core-1_0.html\", \"userId\": null, \"iconUri\": null, \"audience\": null, \"authServer\": \"1002\", \"resourceId\": \"sample-profile\", \"description\": \"Your name, email address and date of birth\", \"accessTokenTtl\": null, \"signingAlgorithm\": \"RS256\", \"allowOfflineAccess\": false}','[]'),(4,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','protected-http-path','1001',NULL,'{\"path\": \"/api/userinfo\", \"authServer\": \"1002\"}','[]'),(5,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','protected-resource-path-mapping','1001',NULL,'{\"path\": \"1001\", \"method\": \"GET\", \"resource\": \"1001\"}','[]'),(6,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','protected-resource-path-mapping-scopes','1001',NULL,'{\"scope\": \"read\", \"pathMapping\": \"1001\"}','[]'),(7,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','resource-authority-mapping','sample-profile read',NULL,'{\"authorityString\": \"PROFILE_READ\"}','[]'),(8,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','resource','1002',NULL,'{\"name\": \"Immunizations\", \"type\": \"https://clinic.example/types/immunizations\", \"userId\": null, \"iconUri\": null, \"audience\": null, \"authServer\": \"1002\", \"resourceId\": \"sample-immunizations\", \"description\": \"Which vaccines you had, and when\", \"accessTokenTtl\": null, \"signingAlgorithm\": \"RS256\", \"allowOfflineAccess\": false}','[]'),(9,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','protected-http-path','1002',NULL,'{\"path\": \"/api/immunizations\", \"authServer\": \"1002\"}','[]'),(10,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','protected-resource-path-mapping','1002',NULL,'{\"path\": \"1002\", \"method\": \"GET\", \"resource\": \"1002\"}','[]'),(11,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','protected-resource-path-mapping-scopes','1002',NULL,'{\"scope\": \"read\", \"pathMapping\": \"1002\"}','[]'),(12,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','resource-authority-mapping','sample-immunizations read',NULL,'{\"authorityString\": \"IMMUNIZATIONS_READ\"}','[]'),(13,1798002337145,2,'fingerprint:01452f723f','127.0.0.1','create','registered-client','1001',NULL,'{\"jwks\": null, \"scopes\": [\"openid\", \"profile\", \"email\", \"fpx_rot\"], \"tosUri\": null, \"enabled\": true, \"jwksUri\": null, \"logoUri\": null, \"clientId\": \"sample-wallet\", \"grantTtl\": null, \"metadata\": null, \"clientUri\": null, \"policyUri\": null, \"clientName\": \"Sample Wallet\", \"firstParty\": false, \"grantTypes\": [\"authorization_code\", \"refresh_token\"], \"idTokenTtl\": null, \"corsOrigins\": [], \"requirePkce\": false, \"selfManaged\": false, \"subjectType\": \"public\", \"redirectUris\": [\"https://wallet.example/callback\"], \"defaultScopes\": [], \"deviceCodeTtl\": null, \"accessTokenTtl\": null, \"applicationType\": \"web\", \"refreshTokenTtl\": null, \"accessTokenFormat\": \"opaque\", \"requestsPerMinute\": null, \"claimsRedirectUris\": [], \"tlsClientAuthSanIp\": null, \"sectorIdentifierUri\": null, \"tlsClientAuthSanDns\": null, \"tlsClientAuthSanUri\": null, \"authorizationCodeTtl\": null, \"backchannelLogoutUri\": null, \"refreshTokenRotation\": true, \"clientSecretExpiresAt\": null, \"dpopBoundAccessTokens\": false, \"tlsClientAuthSanEmail\": null, \"postLogoutRedirectUris\": [], \"tlsClientAuthSubjectDn\": null, \"refreshTokenGracePeriod\": 0, \"requestObjectSigningAlg\": null, \"tokenEndpointAuthMethod\": \"client_secret_basic\", \"idTokenSignedResponseAlg\": \"RS256\", \"userinfoSignedResponseAlg\": null, \"requireSignedRequestObject\": false, \"idTokenEncryptedResponseAlg\": null, \"idTokenEncryptedResponseEnc\": null, \"tokenEndpointAuthSigningAlg\": null, \"userinfoEncryptedResponseAlg\": null, \"userinfoEncryptedResponseEnc\": null, \"authorizationSignedResponseAlg\": \"RS256\", \"introspectionSignedResponseAlg\": \"RS256\", \"backchannelLogoutSessionRequired\": false, \"authorizationEncryptedResponseAlg\": null, \"authorizationEncryptedResponseEnc\": null, \"introspectionEncryptedResponseAlg\": null, \"introspectionEncryptedResponseEnc\": null, \"requirePushedAuthorizationRequests\": false, \"tlsClientCertificateBoundAccessTokens\": false}','[\"clientSecret\"]'),(14,1798002337338,3,'fingerprint:01452f723f','127.0.0.1','create','oauth-provider','900',NULL,'{\"name\": \"Assentry\", \"clientId\": null, \"issuerUri\": \"http://127.0.0.1:21975\", \"metaDataRaw\": null, \"defaultPrompt\": null, \"defaultScopes\": null, \"registerResources\": false, \"additionalRequestParams\": null, \"clientAuthenticationMethod\": null, \"introspectionAuthentication\": \"pat\"}','[]'),(15,1798002337338,3,'fingerprint:01452f723f','127.0.0.1','create','resource','1',NULL,'{\"name\": null, \"type\": \"urn:test\", \"userId\": null, \"iconUri\": null, \"audience\": \"http://127.0.0.1:21975/api/records\", \"authServer\": \"900\", \"resourceId\": \"api-1\", \"description\": null, \"accessTokenTtl\": null, \"signingAlgorithm\": \"RS256\", \"allowOfflineAccess\": true}','[]'),(16,1798002337338,3,'fingerprint:01452f723f','127.0.0.1','create','resource-authority-mapping','api-1 read',NULL,'{\"authorityString\": \"READ\"}','[]'),(17,1798002337338,3,'fingerprint:01452f723f','127.0.0.1','create','protected-http-path','1003',NULL,'{\"path\": \"/api/records\", \"authServer\": \"900\"}','[]'),(18,1798002337338,3,'fingerprint:01452f723f','127.0.0.1','create','protected-resource-path-mapping','1003',NULL,'{\"path\": \"1003\", \"method\": \"GET\", \"resource\": \"1\"}','[]'),(19,1798002337338,3,'fingerprint:01452f723f','127.0.0.1','create','protected-resource-path-mapping-scopes','1003',NULL,'{\"scope\": \"read\", \"pathMapping\": \"1003\"}','[]'),(20,1798002337396,4,'fingerprint:01452f723f','127.0.0.1','create','registered-client','1002',NULL,'{\"jwks\": null, \"scopes\": [\"openid\", \"profile\", \"email\"], \"tosUri\": null, \"enabled\": true, \"jwksUri\": null, \"logoUri\": null, \"clientId\": \"app\", \"grantTtl\": null, \"metadata\": null, \"clientUri\": null, \"policyUri\": null, \"clientName\": null, \"firstParty\": false, \"grantTypes\": [\"authorization_code\", \"refresh_token\", \"client_credentials\", \"urn:ietf:params:oauth:grant-type:uma-ticket\"], \"idTokenTtl\": null, \"corsOrigins\": [], \"requirePkce\": false, \"selfManaged\": false, \"subjectType\": \"public\", \"redirectUris\": [\"https://wallet.example/callback\"], \"defaultScopes\": [], \"deviceCodeTtl\": null, \"accessTokenTtl\": null, \"applicationType\": \"web\", \"refreshTokenTtl\": null, \"accessTokenFormat\": \"opaque\", \"requestsPerMinute\": null, \"claimsRedirectUris\": [], \"tlsClientAuthSanIp\": null, \"sectorIdentifierUri\": null, \"tlsClientAuthSanDns\": null, \"tlsClientAuthSanUri\": null, \"authorizationCodeTtl\": null, \"backchannelLogoutUri\": null, \"refreshTokenRotation\": true, \"clientSecretExpiresAt\": null, \"dpopBoundAccessTokens\": false, \"tlsClientAuthSanEmail\": null, \"postLogoutRedirectUris\": [], \"tlsClientAuthSubjectDn\": null, \"refreshTokenGracePeriod\": 0, \"requestObjectSigningAlg\": null, \"tokenEndpointAuthMethod\": \"client_secret_basic\", \"idTokenSignedResponseAlg\": \"RS256\", \"userinfoSignedResponseAlg\": null, \"requireSignedRequestObject\": false, \"idTokenEncryptedResponseAlg\": null, \"idTokenEncryptedResponseEnc\": null, \"tokenEndpointAuthSigningAlg\": null, \"userinfoEncryptedResponseAlg\": null, \"userinfoEncryptedResponseEnc\": null, \"authorizationSignedResponseAlg\": \"RS256\", \"introspectionSignedResponseAlg\": \"RS256\", \"backchannelLogoutSessionRequired\": false, \"authorizationEncryptedResponseAlg\": null, \"authorizationEncryptedResponseEnc\": null, \"introspectionEncryptedResponseAlg\": null, \"introspectionEncryptedResponseEnc\": null, \"requirePushedAuthorizationRequests\": false, \"tlsClientCertificateBoundAccessTokens\": false}','[\"clientSecret\"]'),(21,1798002337396,4,'fingerprint:01452f723f','127.0.0.1','create','client-grant','1',NULL,'{\"client\": \"1002\", \"resource\": \"1\", \"allowedScopes\": []}','[]');
/*!40000 ALTER TABLE `audit_event` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `client_grant`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `client_grant` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `allowed_scopes` json DEFAULT NULL,
  `client` int NOT NULL,
  `resource` int NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_client_grant` (`client`,`resource`),
  KEY `ix_client_grant_resource` (`resource`),
  CONSTRAINT `fk_client_grant_client` FOREIGN KEY (`client`) REFERENCES `registered_client` (`id`) ON DELETE CASCADE,
  CONSTRAINT `fk_client_grant_resource` FOREIGN KEY (`resource`) REFERENCES `resource` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `client_grant` WRITE;
/*!40000 ALTER TABLE `client_grant` DISABLE KEYS */;
INSERT INTO `client_grant` VALUES (1,4,'2026-12-23 05:05:37','2026-12-23 05:05:37','[]',1002,1);
/*!40000 ALTER TABLE `client_grant` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `client_secret`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `client_secret` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `secret` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `expires_at` bigint DEFAULT NULL,
  `client` int NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_client_secret_name` (`client`,`name`),
  CONSTRAINT `fk_client_secret_client` FOREIGN KEY (`client`) REFERENCES `registered_client` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `client_secret` WRITE;
/*!40000 ALTER TABLE `client_secret` DISABLE KEYS */;
/*!40000 ALTER TABLE `client_secret` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `gateway_use`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `gateway_use` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `person_id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `detail` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `requests` bigint NOT NULL,
  `first_at` bigint NOT NULL,
  `last_at` bigint NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_gateway_use_person` (`person_id`),
  KEY `ix_gateway_use_first_at` (`first_at`),
  CONSTRAINT `fk_gateway_use_person` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `gateway_use` WRITE;
/*!40000 ALTER TABLE `gateway_use` DISABLE KEYS */;
/*!40000 ALTER TABLE `gateway_use` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `id_counter`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `id_counter` (
  `table_name` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `highest` int NOT NULL,
  PRIMARY KEY (`table_name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `id_counter` WRITE;
/*!40000 ALTER TABLE `id_counter` DISABLE KEYS */;
INSERT INTO `id_counter` VALUES ('client_grant',1),('oauth_provider',1002),('protected_http_path',1003),('protected_resource_path_mapping',1003),('protected_resource_path_mapping_scopes',1003),('registered_client',1002),('resource',1002);
/*!40000 ALTER TABLE `id_counter` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `issuer_secret`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `issuer_secret` (
  `id` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `secret` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `issuer_secret` WRITE;
/*!40000 ALTER TABLE `issuer_secret` DISABLE KEYS */;
INSERT INTO `issuer_secret` VALUES ('canary','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJpc3N1ZXJfc2VjcmV0L3NlY3JldC9jYW5hcnkifQ..AdzQCeQZUefy5DaK.8Qev8DE7._BMKvJioDytb5pltIIZ2LA'),('root','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJpc3N1ZXJfc2VjcmV0L3NlY3JldC9yb290In0..Vb4ss2zp5FaD0O6m.bBpLQ-kOnJwioy6PTLGRyb65Li76d-yT-aMhlu8phGKcwfNRX6pN4vI5UQ.HT-T6xryh6Tbh-iodzFIFg');
/*!40000 ALTER TABLE `issuer_secret` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `oauth_provider`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `oauth_provider` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `issuer_uri` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `client_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `client_secret` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `client_authentication_method` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `introspection_authentication` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL DEFAULT 'pat',
  `default_scopes` varchar(1024) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `default_prompt` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `additional_request_params` json DEFAULT NULL,
  `meta_data_raw` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `register_resources` tinyint NOT NULL DEFAULT '0',
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_oauth_provider_issuer_uri` (`issuer_uri`)
) ENGINE=InnoDB AUTO_INCREMENT=1003 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `oauth_provider` WRITE;
/*!40000 ALTER TABLE `oauth_provider` DISABLE KEYS */;
INSERT INTO `oauth_provider` VALUES (900,3,'2026-12-23 05:05:37','2026-12-23 05:05:37','Assentry','http://127.0.0.1:21975',NULL,NULL,NULL,'pat',NULL,NULL,NULL,NULL,0),(1001,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','Sample Clinic','http://127.0.0.1:26336','assentry','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvYXV0aF9wcm92aWRlci9jbGllbnRfc2VjcmV0LzEwMDEifQ..fZRAjVKMwlbTskW-.qGT3E8tpRxsLkvce9hZ_HGkLZqbZwrIohT9qVl0Rd1MLGpJKI7oT38_oZw.R12D1NDtcS_e-pPmoACWdQ',NULL,'pat','openid profile email',NULL,NULL,NULL,0),(1002,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','Sample UMA server','http://127.0.0.1:20273','assentry','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvYXV0aF9wcm92aWRlci9jbGllbnRfc2VjcmV0LzEwMDIifQ..uFXEUdPZEgWllv_M.XZXMTc7bThdsvIbmZmOaRQCHA4O4rqyicDDQkQ1mQzDY0xFEcjIFJ6wCRA.QvWCkTTj-lC714NvQLyDVw','private_key_jwt','pat','uma_protection',NULL,NULL,NULL,0);
/*!40000 ALTER TABLE `oauth_provider` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `oidc_artifact`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_artifact` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `kind` varchar(40) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `grant_hash` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `uid_hash` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `person_id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `client_tenure` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `payload` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `consumed_at` bigint DEFAULT NULL,
  `expires_at` bigint NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_oidc_artifact_grant_hash` (`grant_hash`),
  KEY `ix_oidc_artifact_uid_hash` (`uid_hash`),
  KEY `ix_oidc_artifact_person` (`person_id`),
  KEY `ix_oidc_artifact_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `oidc_artifact` WRITE;
/*!40000 ALTER TABLE `oidc_artifact` DISABLE KEYS */;
INSERT INTO `oidc_artifact` VALUES ('32hX3rtwPyNahMwHL8JVrgFN304UQ6M3LzUq8scu4fk','AccessToken','nKfcXHEGWZQLg6h-KNP68pvS1RfwCWssOIZzQRQYgqo',NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','551530cc-bc69-44ea-b17a-e31da6eb34f9','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvMzJoWDNydHdQeU5haE13SEw4SlZyZ0ZOMzA0VVE2TTNMelVxOHNjdTRmayJ9..8tqU6DNieVGDfEEn.dtY3_98RYRiNXaIq03gOqc995JXIYaKSwwKWXoABZtyMx8YRYBcpQg6HljeGuPAXN9nFwY-ZzPzvTzAN4AR4OYP3WE5ZIkL2bCfP_JoD906bR29Ktc2UAtnOzDCMkCJcHaZGwKHhpTPmRN2Oi4dpjtsgkoK0KuNv7Tnfifp2RxarL1QzmwwKgfOkqVjVHwdyLdY9rQRNfhXxqPO0c8uqsJfwwtHpunHGbr6Ginhgc-O35HiXZg4RNep1EnLF_ZdShCw3ykNPbE4cIpfnMVlgYrBn0G2y1MstdBDLlrnD0iJ2DpDPQ725sBnAALKblpxUT1Fk3_HSKRQbI8sBB_EP1rNVyrn2Es4hi76xj5ZX2Xs_hVeTuwU6GEQeL_L4NYSKHeyv3yTAPGpgm6b3VgLSJ8SxESZu0COpQjWzZ_UCkRDsn7CDvBxcPp4z.zhE3f9BbCp8PlZPWLuyyXw',NULL,1798005937741),('3EG4RJ4dhyeq2SOFHf1TPCsJ1SN0jHqS4pjBh-jHILA','AccessToken','GgaRmF2bwTA9Ehap0mwY0_nBcc4gdUR4P3UdoYY3dqw',NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','999c4a20-98cc-464e-8286-e90cfb64bbe1','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvM0VHNFJKNGRoeWVxMlNPRkhmMVRQQ3NKMVNOMGpIcVM0cGpCaC1qSElMQSJ9..wkMS-m_6YwDaHQU5.gXsXwCGuDB-B5ouq3XAFvN3dDp72oyEvnd-uakwrrM8m8gXZJEHO1FEtWJtFOZftkkQSiGAuxMQbswo1FIFXyFhSMD2sQvEqFTx5CZqM61hxBXOiF5AVbZF6VK6Qq4qnzIQTvOre82XDS2K4ECyyC3NG2uNLXTNsyfeotchN5JZ2G-nOEqofca-QlJodtxtv6fgRd3WV1VjLwmwRHfSQdxQ4kynf0EksxGpBNtWTAFKQzWGYdqaZ5tCkfYOyLgF84xyNfeaxGwEShlrWlTUfKIrAFPMgMdnRNCMTlICRGL2Rfh1KmhPKbJ22QkxiLjyTZm39FGewOamL3CwPIW88uRWXGi1QT2yG1XTbk-IhM34MbBX6anWiWGl4lufg4VeK.FN2_M0Sm62Q00LZZiddD1g',NULL,1798005937882),('6Or698PYFvGPH7DHiDfhyQ7YwEKo0THIwxRcR0EhwnQ','LastSignIn',NULL,NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvNk9yNjk4UFlGdkdQSDdESGlEZmh5UTdZd0VLbzBUSEl3eFJjUjBFaHduUSJ9..Az50x8axYFqOgXlS.daKk4_yqB1IR_pxzO_iEkpH4L5HsoOJU-g.XM40fRqB6EdOQP6hXky3jA',NULL,1798004137643),('7i7DZgv2H6W3NuZBOR3EZSMjAWTKF0EN3b0rBg1saD0','RefreshToken','nKfcXHEGWZQLg6h-KNP68pvS1RfwCWssOIZzQRQYgqo',NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','551530cc-bc69-44ea-b17a-e31da6eb34f9','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvN2k3RFpndjJINlczTnVaQk9SM0VaU01qQVdUS0YwRU4zYjByQmcxc2FEMCJ9..UpJ6YyOknK9ET50S.xhhhjy3787d0eXDpmwuq1-mC9pIrDQf9zv2MzMjfkaYAsQmvMm9l0DpP-JU6O2hToiJixdBMKtzR5fUmmh1Z2YYAi6oUpZ7EDUp_f558855lrTpM0awAaxgofsUC9AOkcRrRIsQHtILe65s67xl8gh-ibd86PUTIIQiuBsw2BpLqTyeh2JKHrpqSEBG1B0L9fVUQev4v3upkH1RfBK_fzoKqTq9qwIFhmukWyMHjUpeGv3HOQBBBNuYwLoBJLaecVQXKB-rSHLD7vMasf8PjoVG1zfVype5qSPggqutDyHcqTe3lSLYc9iB9AsGxGyss3uB5_tBkGPP13hi-L_jzqlVlcO2VRTyY5NXehuHLIwtl75Eu2vnilNvs9XiSU3IsCN0cscs7o1pOfsgSzH68mwP0bZGlpUAwrWomQoj6OXhqk1f9uyIY9LeRYsuVt7c.orufNNfcmsg5xulB2-Re-w',NULL,1800594337743),('EecoXtbl8YkSn2N3GBPl7C6f1BxrIoLopJlttnEHgW8','RefreshToken','GgaRmF2bwTA9Ehap0mwY0_nBcc4gdUR4P3UdoYY3dqw',NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','999c4a20-98cc-464e-8286-e90cfb64bbe1','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvRWVjb1h0Ymw4WWtTbjJOM0dCUGw3QzZmMUJ4cklvTG9wSmx0dG5FSGdXOCJ9..ZHAtjP7uRplXOuKk.K6s-44tYQxDaT6F1kslFNn2HzbRutWUry0FLJ4lZeM7C-5gPu7nMXdhiz8YIegd1MsVIyA6T5ab60P9gtO5bjhFJGKFVHHEnsvs8rxtCS85jEKZtGiDNL47dr6hVSQCi6XhfGyuUeFHXheLprrfykVFYaVfdGBcNm5EH8WEx_VTz_7Hbb1U8EQKAh5wzUOuT0TWWGrWYnR4wGJTDWw-KvJ0N-OhVSMYIE24nQI4RwgvFmdhxOfgVdM8q4wwVg3WcPZX7MuJL_NE5ZxyepelMWl67yMEBBwDcaIemkIWHVJx_NJCEOMnTp1YAF-FGEJr0s5nu9WvhwojBS0FuB8ju5zn-ysqpKDeNIw9nLicEKjy88oyhdZaHVIHh5xJwy5cbCapRJrfQ9pgk4wUI7qHs526dbJQ8hadsYXiiswbk-oWRCH_6GFQ6cnrbjYhtDvw6mDfGhsUd2QT235hiRex9PqWcL6IzYVpDffroA8yLKf0Tl2SeNU4O.Vq9eqFEc4YkhgJ1MGFFXcg',NULL,1800594337883),('GQP7NthUOYQMgKPyY0uswNwDLDKg51QvCqQQhb16SJg','Session',NULL,'MxCn-yOHU3KESCesIGHeE6gNOkVdi63uRSfvYgCwLCo','mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvR1FQN050aFVPWVFNZ0tQeVkwdXN3TndETERLZzUxUXZDcVFRaGIxNlNKZyJ9..0dcff4asrKJSfYD_.YqbU2EZLZ-UXJ6R9aMQKRt5HRwI4aX4SkEYGJrUOk_xGyb8nWnjDcfxh9-XcgUXjOqjRzi6Arw4DmU36COKfOkWMPUqdwlNruc3g2B_q5wirWNkS1uNcLQIGmKeMHkRjCTLhH0lRAlO6695Ct9rYx3Nzse2QQWK-2bRdJMux6W_0OohwNNRDm6KU4IQJBLaXp7thr0ofd4bviKp7fgjrmEkoATu24oqP6Nv5DiBCJmai59VTVXTwFDburg5UlovomSgw0rPHGo35kim-dpNe1VI2OjWWtQQjz9YMn4l_Sse6chN_X5pBWjXRJEsTnwooGeu1vnjCmCDmKxH0VVVVJs0uLzdYt00Rw_9wuGo0u9LA4tDOhgyFYTg56OX5GSsoMilxMskbrq6Yi82uxp8GELcwIEBsK5qlcH1zmGMpxLZThnW1xBWlvpwkzxZ19vpFMMb6uTHG9Tfw25D0EvFDGFP6XY4wo6C9.v9ZncD_LCGxBrvrlWlRbaA',NULL,1798045537872),('GgaRmF2bwTA9Ehap0mwY0_nBcc4gdUR4P3UdoYY3dqw','Grant',NULL,NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','999c4a20-98cc-464e-8286-e90cfb64bbe1','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvR2dhUm1GMmJ3VEE5RWhhcDBtd1kwX25CY2M0Z2RVUjRQM1Vkb1lZM2RxdyJ9..rvWrJbDW9uyugLVh.5pZN43bHb_MDNFBCl61EDfg9x1NRgdtDGvtyM4XJmkNlWs9Gbrsnd2746fmgErAuoIZSAFdCh1u597zsPEwI4pnPsT1NW4RtibeUd6wbYlYV34mxlVq-IXoodkIoO1g-tIVOJlWrU-TClZeaFu9g6hxkVr-fiEFB8hWigmtDicz5UrfxdjywtvCrIQGL657wDRiMdbYVVw.20a1aNQL0t2Z4S7mxjhiqA',NULL,1805778337856),('enuFDI6R4cZUPYMlWaJTN7V5Hqx8c_ZVPxD-elmVe9U','AuthorizationCode','nKfcXHEGWZQLg6h-KNP68pvS1RfwCWssOIZzQRQYgqo',NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','551530cc-bc69-44ea-b17a-e31da6eb34f9','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvZW51RkRJNlI0Y1pVUFlNbFdhSlRON1Y1SHF4OGNfWlZQeEQtZWxtVmU5VSJ9..mOqGfReOIKUQtiob.oIw1MIRpai5dFIJwdnwJlnN220PVgfmgSI1wAQ0dStUoBCWdCuEji12292kHmgUCKqIUpXPXoBuwhsfgOUl_9Aym0JnwrOSXLRkZg7FOvzOzRGyHvoZy1ACaTXekh9mmDsiTwEGdHom5_bjxuB6O210Ekg8y_M5TzTEpVVYx66Lw6J4MQI1aw7ENk5BolEt8H7ohImvBEq2_1XbgpzuSIZ_2ArZiTNF0ryYM8CSICQoDYKVZUB9ZdyMHFsxXF_ikhOw4mbMoJTjDrWwORj19r3KIBe9mZ_lxw-DrHgbei0mMZQ_EcWlqhcmCgkYIq5OeZWAAFAMwtUsH5whsIh2y04-dUjkAkGMWA1Hx0YtlDy1zzvAafQOudp6I0ixCacPoTCOrL2ht5YhYrwhC_u2lHn0X_iFSk65BzMAvGdGkt_kYo8KEtbgzIVPICTtJCnGVDOA3XtJ4T7hrjLujL3cSO02L0IFxTj0ayM112mpA5LziiaAD3bwDj6jqhH4p_yMhCeXyElPtLYF2dNjjRqOAoQYPLN0CNE6A03hiicTEQevMiBIT.SFQ8SXgtT0g0L8yEqyRI_w',1798002337736,1798002397721),('fGWFGjT468FKFuXNwwP9wT8TdV1JepZbUdFr6rHmNTs','AuthorizationCode','GgaRmF2bwTA9Ehap0mwY0_nBcc4gdUR4P3UdoYY3dqw',NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','999c4a20-98cc-464e-8286-e90cfb64bbe1','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvZkdXRkdqVDQ2OEZLRnVYTnd3UDl3VDhUZFYxSmVwWmJVZEZyNnJIbU5UcyJ9..-CIlS6pYqe6QHLfM.yOqPyX7p3hVw8dgUs1xgcBFbX-ZNV8TsqphuUpvF65577ZAuiqCUXKxpEPOei-KO9AMG_21zqwxnFZp5tuwTSItnpts3q4TrjZcm1lvoQla6Nz0jJz4Uqnzqrd8APMmcktmNXoh90Npx6K2qpSgwjGcvXaNyWhiTAy3yLJemSumnv0O85JZygrZuLDJ1wpIqrN5LUssKYS6Rqwii8Gdr2aTq4VUT6RB0g7rP5sNzyg7Q4g9qYKE5c9pDfJvNDjrp_x4iRyqjbNXPDxpRMaJEtt4PxntZLRYplCtCW2y6H5BIenxVprsGFvqxlczEsunbQbdNZ7wyndlvHQ-BV3J57EaEP0TUfs9H00fpPgCdRfyOJqnCIYOl94ERxSHF2yb4We9QMOdH65DsR5GWqzljn7_ekdkjxRZVxh70JZhYLXlodY9phzBNNx1ma5x6qfSI7kJeo-E7DGwYCA1He9a0g7SBbxyT52yL595NvrU06ibd-Z4jsEjjv0Nce6H7AthWYzWMxCL4jd0XDykyTJTswaqnetHP1xlP1Iz4rl9LdxapudFp4RY5oCUq09Nav28ZMq_LYqoGLoa_SV-zXYV2CqRC8pGuWpm0Prgcuw.OL0G0nhZMnoRrN4KAghuhQ',1798002337879,1798002397869),('nKfcXHEGWZQLg6h-KNP68pvS1RfwCWssOIZzQRQYgqo','Grant',NULL,NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','551530cc-bc69-44ea-b17a-e31da6eb34f9','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvbktmY1hIRUdXWlFMZzZoLUtOUDY4cHZTMVJmd0NXc3NPSVp6UVJRWWdxbyJ9..q0UkhZJcK2qEPAQC._MiRSTmI7fzaa7frP8f5HF07KPuaciVDQAqZAwTWTIPYc1C6rqwtSigScwxpXGQlSs_PicSoYqpQOk3fv9Nye5sndKXNOUUL6HSbC6RWBhEQxneAh7hbOd0w2RvZ3k2I3jbR8l58Mmf2oPP86QSPNieFDzEzCV99DVwouxVqbB3BM0G5TVhLEdUhMLcywHzC-B4OhTI.zypQllU0YOoFHZbG_6EUBg',NULL,1805778337702),('nfTbMLxEcZ2-JJPZBenrQLsmtiSR6aAKojAcczsLJuY','FederatedSignIn',NULL,NULL,NULL,NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvbmZUYk1MeEVjWjItSkpQWkJlbnJRTHNtdGlTUjZhQUtvakFjY3pzTEp1WSJ9..oDOpw5oMocNJU5Kr.8xFFJUGLm9XmL7s8enaGLe7EhIDKgSo_y1GjcGe-2C68bsTG-I4xrZ4hr40b5ZC5_KhaD3dl3OQH2B4Qo4esI1vJ80Yu0zFwm4azjrNLeaHzzHSauQ_873svDcRJvsis05Guh5AAZFzkOFAwcZwI0RSK_EqM2jFFafm9U-2YYrZd0stb0jKB_WKhROmtuQGPKo27Qoi7ifM2uQo4Ba5ahv_8YHqtzm8-fawmZZlOSncIweZXhUSBFHe-Zb_y0-bHjse52rAfEhREpQ6GOrBxvA8c27NWcIM0gl_cTECs-_heOecijBdhVAIUvWSf1cx7jsHmetU.A0vEe3e7-Baqk91ef1QUew',1798002337790,1798004137763),('q3rYRqfsWlqNZAK-UupWgulG9RlQWzckvKeGf0MF-K4','LastSignIn',NULL,NULL,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvcTNyWVJxZnNXbHFOWkFLLVV1cFdndWxHOVJsUVd6Y2t2S2VHZjBNRi1LNCJ9..YRZxUZO_yFZBg3zD.KBprxJz-ZMOTTAy4_KwWXI56YftQIDKiNg.Sqo8K0HN0yOsyxcxuW4DFw',NULL,1798004137816),('tYMOAbPGXQ53QAjvH6M6RUJYM7KjHqVS2nNxUDNRm3U','FederatedSignIn',NULL,NULL,NULL,NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvdFlNT0FiUEdYUTUzUUFqdkg2TTZSVUpZTTdLakhxVlMybk54VUROUm0zVSJ9..lYUveNATbmBeN5lP.vBhxXwr18E58PkrWuuntHBPtEz5a_e6FJ0lw30tsBaDnOWZHxLg22Mwqn38GDqY7W-QLxT5ieGj756BK3jn5trwtoxR82pLG-7WXCaL_0f3v7Mmh4Aw3Q-twhxP0SlKtgRJLWC9r1At4xWp8OP38223u53euZuAgkEmgzYg2WSklBNFVmPbGBrIF-ObWt6LLRHFJJ7Q4NP7yomwqIoJmfT5lg6RDsYrDPrCpbXfbrpWJdUXjgTRLrTL8zT1fTKDCmV2bMewo_m8tUOsvPN1J0SdrxIdlUz4d-myYMJFMRoUJdA_ZmNvjOWzAvxLKoLiBEZKW0xg.modjznLpdOaHD0SuEbYu-Q',1798002337583,1798004137519),('uvefhjLAV9z8dzp4gIvHsfAvoVHtTIjC4-OPPSVkpGI','Session',NULL,'CNNyMND7V8pFZe3oplvjwyF5a8zt3_D6VGqVgVYBfEs','mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvdXZlZmhqTEFWOXo4ZHpwNGdJdkhzZkF2b1ZIdFRJakM0LU9QUFNWa3BHSSJ9..Uoqlu4wVMjsMMq4A.nlVn4Nfu0uABu97z0ePDhqvNcPlPf1Zm2Gi9Z7MMI3dBntuYC4qM7lze9OoqH4aLQpRDWt66uaPIPQziyIRYZm2DZGpN-Sp7ijfoZmwyT5gKTxq7vpk0vdnCeoQamFEQAC4iDzzibBWF9Vubenpgl9H0q4LFAD04ZxrqnS8yUrhAhn_V9eKazhBHlotvEvVtkMP5HrFyyzaHt9l-31zi3R7JvC1sDyvBwgAYHWN_FUItUwFS8yYtbRWQbJZB-DHGYcMXdlIilHBYKdwspMRMMHt8cXz1IbK8t9BRY9jRzPeVmhHJYOwujcZmt5v8FIADXRWZBUXyQpSpr18Ff6zBIyw6eerlHp9WM8mmelZhE-pv3AXy3prff5hr8yCKO3ixm6w8SeS3NWhBxNOYykl99V7nTLgBAsUyiPu03dWieSTeumBqOzi5xaLHfB2fNwR9iY1XnK8aGixL9jczM5I.9QDU9XAsOwfvoKo6jQEWpQ',NULL,1798045537724);
/*!40000 ALTER TABLE `oidc_artifact` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `pending_logout`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `pending_logout` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  PRIMARY KEY (`id`),
  CONSTRAINT `fk_pending_logout_session` FOREIGN KEY (`id`) REFERENCES `oidc_artifact` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `pending_logout` WRITE;
/*!40000 ALTER TABLE `pending_logout` DISABLE KEYS */;
/*!40000 ALTER TABLE `pending_logout` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `person`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `person` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `subject` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `claims` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `upstream_tokens` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `refresh_lease_until` bigint NOT NULL DEFAULT '0',
  `expires_at` bigint NOT NULL,
  `roles` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `withdrawals` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `known_since` bigint NOT NULL DEFAULT '0',
  PRIMARY KEY (`id`),
  KEY `ix_person_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `person` WRITE;
/*!40000 ALTER TABLE `person` DISABLE KEYS */;
INSERT INTO `person` VALUES ('mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','patient-1','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJwZXJzb24vY2xhaW1zL21YTjc1bllMMXUyOEpHZUppblg2UHc2b3QxS2tKd18xWnprNG1FSmdTcmcifQ..i5WxaP9Uq_uOK4IM.zYczrTKobhNSZSqkxADmHWTawcx98AVfzTxzrLydeYMejMo6YmHlb7tJ9R1lV_FeF9cBzheZXvp_MsFUBQz3rucN38WDsayxRXTKTmwFFEuuRs6kAi1FFcg.HP_9c0K4r3FgNrcQUT-apg','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJwZXJzb24vdXBzdHJlYW1fdG9rZW5zL21YTjc1bllMMXUyOEpHZUppblg2UHc2b3QxS2tKd18xWnprNG1FSmdTcmcifQ..bXuy9lmgOH4iZRhh.5ry8uokSPUvMpyFxGrEygin4LsqzqDstKT5KlImnLEnSpSQOfxG98ZPRblDJ_t-E0gUA_f_6b9kDpYXCklatZ1KiOm9aMo70rKjAg34NYdVtJycbmxzzApiERJKl6snwb3xRvgMdHakr5ZO2UeKsaB7VNZLcS578ughh0Zdt5_2BjZe6AhCc1oJRuoO_qELFCHBvOpBPpFoacyzZt14Eqg827JHozIBNeZGaX88_XySe.U_jFTlZAR5YGbBiM3SWbXg',0,1805821537809,NULL,NULL,1798002337639);
/*!40000 ALTER TABLE `person` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `protected_http_path`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `protected_http_path` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `path` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `auth_server` int NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_protected_http_path_path` (`path`),
  KEY `ix_protected_http_path_auth_server` (`auth_server`),
  CONSTRAINT `fk_protected_http_path_auth_server` FOREIGN KEY (`auth_server`) REFERENCES `oauth_provider` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=1004 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `protected_http_path` WRITE;
/*!40000 ALTER TABLE `protected_http_path` DISABLE KEYS */;
INSERT INTO `protected_http_path` VALUES (1001,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','/api/userinfo',1002),(1002,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','/api/immunizations',1002),(1003,3,'2026-12-23 05:05:37','2026-12-23 05:05:37','/api/records',900);
/*!40000 ALTER TABLE `protected_http_path` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `protected_resource_path_mapping`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `protected_resource_path_mapping` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `method` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `path_id` int NOT NULL,
  `resource_id` int NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_path_mapping_path_method` (`path_id`,`method`),
  KEY `ix_path_mapping_resource` (`resource_id`),
  CONSTRAINT `fk_path_mapping_path` FOREIGN KEY (`path_id`) REFERENCES `protected_http_path` (`id`),
  CONSTRAINT `fk_path_mapping_resource` FOREIGN KEY (`resource_id`) REFERENCES `resource` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=1004 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `protected_resource_path_mapping` WRITE;
/*!40000 ALTER TABLE `protected_resource_path_mapping` DISABLE KEYS */;
INSERT INTO `protected_resource_path_mapping` VALUES (1001,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','GET',1001,1001),(1002,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','GET',1002,1002),(1003,3,'2026-12-23 05:05:37','2026-12-23 05:05:37','GET',1003,1);
/*!40000 ALTER TABLE `protected_resource_path_mapping` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `protected_resource_path_mapping_scopes`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `protected_resource_path_mapping_scopes` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `scope` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `path_mapping` int NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_path_mapping_scope` (`path_mapping`,`scope`),
  CONSTRAINT `fk_path_mapping_scope_mapping` FOREIGN KEY (`path_mapping`) REFERENCES `protected_resource_path_mapping` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=1004 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `protected_resource_path_mapping_scopes` WRITE;
/*!40000 ALTER TABLE `protected_resource_path_mapping_scopes` DISABLE KEYS */;
INSERT INTO `protected_resource_path_mapping_scopes` VALUES (1001,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','read',1001),(1002,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','read',1002),(1003,3,'2026-12-23 05:05:37','2026-12-23 05:05:37','read',1003);
/*!40000 ALTER TABLE `protected_resource_path_mapping_scopes` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `registered_client`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `registered_client` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `client_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `client_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `client_secret` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `application_type` int NOT NULL DEFAULT '0',
  `grant_types` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL DEFAULT 'authorization_code refresh_token',
  `scopes` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `token_endpoint_auth_method` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL DEFAULT 'client_secret_basic',
  `access_token_format` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL DEFAULT 'opaque',
  `first_party` tinyint NOT NULL DEFAULT '0',
  `enabled` tinyint NOT NULL DEFAULT '1',
  `tenure` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `self_managed` tinyint NOT NULL DEFAULT '0',
  `metadata` json DEFAULT NULL,
  `logo_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `client_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `policy_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `tos_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `client_secret_expires_at` bigint DEFAULT NULL,
  `token_endpoint_auth_signing_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `jwks` json DEFAULT NULL,
  `jwks_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `tls_client_auth_subject_dn` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `tls_client_auth_san_dns` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `tls_client_auth_san_uri` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `tls_client_auth_san_email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `tls_client_auth_san_ip` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `default_scopes` json DEFAULT NULL,
  `cors_origins` json DEFAULT NULL,
  `require_pkce` tinyint NOT NULL DEFAULT '0',
  `require_pushed_authorization_requests` tinyint NOT NULL DEFAULT '0',
  `require_signed_request_object` tinyint NOT NULL DEFAULT '0',
  `request_object_signing_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `dpop_bound_access_tokens` tinyint NOT NULL DEFAULT '0',
  `tls_client_certificate_bound_access_tokens` tinyint NOT NULL DEFAULT '0',
  `subject_type` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL DEFAULT 'public',
  `sector_identifier_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `access_token_ttl` int DEFAULT NULL,
  `id_token_ttl` int DEFAULT NULL,
  `refresh_token_ttl` int DEFAULT NULL,
  `grant_ttl` int DEFAULT NULL,
  `authorization_code_ttl` int DEFAULT NULL,
  `device_code_ttl` int DEFAULT NULL,
  `refresh_token_rotation` tinyint NOT NULL DEFAULT '1',
  `refresh_token_grace_period` int NOT NULL DEFAULT '0',
  `id_token_signed_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL DEFAULT 'RS256',
  `id_token_encrypted_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `id_token_encrypted_response_enc` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `userinfo_signed_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `userinfo_encrypted_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `userinfo_encrypted_response_enc` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `introspection_signed_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL DEFAULT 'RS256',
  `introspection_encrypted_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `introspection_encrypted_response_enc` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `authorization_signed_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL DEFAULT 'RS256',
  `authorization_encrypted_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `authorization_encrypted_response_enc` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `post_logout_redirect_uris` json DEFAULT NULL,
  `backchannel_logout_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `backchannel_logout_session_required` tinyint NOT NULL DEFAULT '0',
  `claims_redirect_uris` json DEFAULT NULL,
  `requests_per_minute` int DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_registered_client_client_id` (`client_id`)
) ENGINE=InnoDB AUTO_INCREMENT=1003 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `registered_client` WRITE;
/*!40000 ALTER TABLE `registered_client` DISABLE KEYS */;
INSERT INTO `registered_client` VALUES (1001,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','sample-wallet','Sample Wallet','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJyZWdpc3RlcmVkX2NsaWVudC9jbGllbnRfc2VjcmV0LzEwMDEifQ..HaBIH78b2YWNhIlV.rkJdtz2derbwRHdNCuxyiFThuDuJfoGJdFn0rrHnvdo76a2Q9FQzSuKwgg.8KOlUe4SlEKHVDiJLXWCgg',0,'authorization_code refresh_token','openid profile email fpx_rot','client_secret_basic','opaque',0,1,'999c4a20-98cc-464e-8286-e90cfb64bbe1',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'[]','[]',0,0,0,NULL,0,0,'public',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,0,'RS256',NULL,NULL,NULL,NULL,NULL,'RS256',NULL,NULL,'RS256',NULL,NULL,'[]',NULL,0,'[]',NULL),(1002,4,'2026-12-23 05:05:37','2026-12-23 05:05:37','app',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJyZWdpc3RlcmVkX2NsaWVudC9jbGllbnRfc2VjcmV0LzEwMDIifQ..fPR-bABmdZ7YfTFB.qLhMYbfqyLdrzpXj3pHnKrJfYuNenm2qd1j3oo_HoalQmRsB0bR7t17XiQ.I2tXPeFK6886ToGbLDLO5A',0,'authorization_code refresh_token client_credentials urn:ietf:params:oauth:grant-type:uma-ticket','openid profile email','client_secret_basic','opaque',0,1,'551530cc-bc69-44ea-b17a-e31da6eb34f9',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'[]','[]',0,0,0,NULL,0,0,'public',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,0,'RS256',NULL,NULL,NULL,NULL,NULL,'RS256',NULL,NULL,'RS256',NULL,NULL,'[]',NULL,0,'[]',NULL);
/*!40000 ALTER TABLE `registered_client` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `registered_client_redirect_uris`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `registered_client_redirect_uris` (
  `id` int NOT NULL AUTO_INCREMENT,
  `RegisteredClient_id` int NOT NULL,
  `redirect_uris` varchar(2048) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_redirect_uri_client` (`RegisteredClient_id`),
  CONSTRAINT `fk_redirect_uri_client` FOREIGN KEY (`RegisteredClient_id`) REFERENCES `registered_client` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `registered_client_redirect_uris` WRITE;
/*!40000 ALTER TABLE `registered_client_redirect_uris` DISABLE KEYS */;
INSERT INTO `registered_client_redirect_uris` VALUES (1,1001,'https://wallet.example/callback'),(2,1002,'https://wallet.example/callback');
/*!40000 ALTER TABLE `registered_client_redirect_uris` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `resource_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `type` varchar(1024) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `description` varchar(2048) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `icon_uri` varchar(2048) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `user_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `auth_server` int NOT NULL,
  `audience` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `access_token_ttl` int DEFAULT NULL,
  `allow_offline_access` tinyint NOT NULL DEFAULT '0',
  `signing_algorithm` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL DEFAULT 'RS256',
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_resource_resource_id` (`resource_id`),
  UNIQUE KEY `ux_resource_audience` (`audience`),
  KEY `ix_resource_auth_server` (`auth_server`),
  CONSTRAINT `fk_resource_auth_server` FOREIGN KEY (`auth_server`) REFERENCES `oauth_provider` (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=1003 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource` WRITE;
/*!40000 ALTER TABLE `resource` DISABLE KEYS */;
INSERT INTO `resource` VALUES (1,3,'2026-12-23 05:05:37','2026-12-23 05:05:37','api-1','urn:test',NULL,NULL,NULL,NULL,900,'http://127.0.0.1:21975/api/records',NULL,1,'RS256'),(1001,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','sample-profile','https://openid.net/specs/openid-connect-core-1_0.html','Profile','Your name, email address and date of birth',NULL,NULL,1002,NULL,NULL,0,'RS256'),(1002,2,'2026-12-23 05:05:37','2026-12-23 05:05:37','sample-immunizations','https://clinic.example/types/immunizations','Immunizations','Which vaccines you had, and when',NULL,NULL,1002,NULL,NULL,0,'RS256');
/*!40000 ALTER TABLE `resource` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource_authority_mapping`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource_authority_mapping` (
  `resource_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `scope` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `authority_string` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  PRIMARY KEY (`resource_id`,`scope`),
  CONSTRAINT `fk_authority_mapping_resource` FOREIGN KEY (`resource_id`) REFERENCES `resource` (`resource_id`) ON UPDATE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource_authority_mapping` WRITE;
/*!40000 ALTER TABLE `resource_authority_mapping` DISABLE KEYS */;
INSERT INTO `resource_authority_mapping` VALUES ('api-1','read',3,'2026-12-23 05:05:37','2026-12-23 05:05:37','READ'),('sample-immunizations','read',2,'2026-12-23 05:05:37','2026-12-23 05:05:37','IMMUNIZATIONS_READ'),('sample-profile','read',2,'2026-12-23 05:05:37','2026-12-23 05:05:37','PROFILE_READ');
/*!40000 ALTER TABLE `resource_authority_mapping` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource_registration`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource_registration` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `issuer_uri` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `resource_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `remote_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `fingerprint` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `lease_until` bigint NOT NULL DEFAULT '0',
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource_registration` WRITE;
/*!40000 ALTER TABLE `resource_registration` DISABLE KEYS */;
/*!40000 ALTER TABLE `resource_registration` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource_scope`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource_scope` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `scope` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `display_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin DEFAULT NULL,
  `description` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin,
  `resource` int NOT NULL,
  `response_fields` json DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_resource_scope` (`resource`,`scope`),
  CONSTRAINT `fk_resource_scope_resource` FOREIGN KEY (`resource`) REFERENCES `resource` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource_scope` WRITE;
/*!40000 ALTER TABLE `resource_scope` DISABLE KEYS */;
/*!40000 ALTER TABLE `resource_scope` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource_server`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource_server` (
  `id` int NOT NULL AUTO_INCREMENT,
  `version` int NOT NULL DEFAULT '1',
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `client` int NOT NULL,
  `resource` int NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_resource_server` (`client`,`resource`),
  KEY `ix_resource_server_resource` (`resource`),
  CONSTRAINT `fk_resource_server_client` FOREIGN KEY (`client`) REFERENCES `registered_client` (`id`) ON DELETE CASCADE,
  CONSTRAINT `fk_resource_server_resource` FOREIGN KEY (`resource`) REFERENCES `resource` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource_server` WRITE;
/*!40000 ALTER TABLE `resource_server` DISABLE KEYS */;
/*!40000 ALTER TABLE `resource_server` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `revision`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `revision` (
  `name` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `value` bigint NOT NULL,
  PRIMARY KEY (`name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `revision` WRITE;
/*!40000 ALTER TABLE `revision` DISABLE KEYS */;
INSERT INTO `revision` VALUES ('catalog',4),('revocation',2);
/*!40000 ALTER TABLE `revision` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `revocation`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `revocation` (
  `id` bigint NOT NULL,
  `person_id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `expires_at` bigint NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_revocation_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `revocation` WRITE;
/*!40000 ALTER TABLE `revocation` DISABLE KEYS */;
INSERT INTO `revocation` VALUES (1,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg',1798005937632),(2,'mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg',1798005937809);
/*!40000 ALTER TABLE `revocation` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `rot`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `rot` (
  `id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `person_id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `grant_hash` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `client_tenure` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `resources` json NOT NULL,
  `issued_at` bigint NOT NULL,
  `expires_at` bigint NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_rot_person` (`person_id`),
  KEY `ix_rot_grant_hash` (`grant_hash`),
  KEY `ix_rot_expires_at` (`expires_at`),
  CONSTRAINT `fk_rot_grant` FOREIGN KEY (`grant_hash`) REFERENCES `oidc_artifact` (`id`) ON DELETE CASCADE,
  CONSTRAINT `fk_rot_person` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `rot` WRITE;
/*!40000 ALTER TABLE `rot` DISABLE KEYS */;
INSERT INTO `rot` VALUES ('f925e564-1518-4795-93c2-d94865e714ce','mXN75nYL1u28JGeJinX6Pw6ot1KkJw_1Zzk4mEJgSrg','GgaRmF2bwTA9Ehap0mwY0_nBcc4gdUR4P3UdoYY3dqw','999c4a20-98cc-464e-8286-e90cfb64bbe1','[\"sample-profile\", \"sample-immunizations\", \"api-1\"]',1798002337899,1798004137899);
/*!40000 ALTER TABLE `rot` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `rot_handle`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `rot_handle` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `rot_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_rot_handle_rot` (`rot_id`),
  CONSTRAINT `fk_rot_handle_rot` FOREIGN KEY (`rot_id`) REFERENCES `rot` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `rot_handle` WRITE;
/*!40000 ALTER TABLE `rot_handle` DISABLE KEYS */;
INSERT INTO `rot_handle` VALUES ('EyUO1DKRqtoHwwg96szCC6slSqBbMYEo8iFwullBuNA','f925e564-1518-4795-93c2-d94865e714ce'),('IaF4MjVmHfZG8Sf1wByzvIpeiDT3852U2orrJAZB04A','f925e564-1518-4795-93c2-d94865e714ce'),('Ie3AT6vw0U5dKlPdlufgqMWn-sZq0OzoUCut3sks8Wo','f925e564-1518-4795-93c2-d94865e714ce'),('POwWgPZr95qkrzIz80Rl1KLBS0mi0dYnooI6fIxalUc','f925e564-1518-4795-93c2-d94865e714ce'),('W4Sy1t5Tl-6qC36ly9Pttgn8cPdvAjAy6TVjcbLf-iY','f925e564-1518-4795-93c2-d94865e714ce'),('fjlpgR0IXSSZb_bCUFCIWdSZXFvZqttPKcf1593SVKk','f925e564-1518-4795-93c2-d94865e714ce'),('hLYAJLndT1Im1NFxKJZl0KR6STW8Yf-fLLRIPz6pVSE','f925e564-1518-4795-93c2-d94865e714ce'),('pwUcqxXNGnLbN2va9PD5g-yi5NYw8s-wCb-hHdgE6pQ','f925e564-1518-4795-93c2-d94865e714ce'),('uy-fNqO45Oek_dBMNkDFcq84iSZHi0RRafjqWMQjNOs','f925e564-1518-4795-93c2-d94865e714ce'),('xKMu6D0a67Uu5UOnDje7kXvY-Hr7V2nr7_h_NvR4hrw','f925e564-1518-4795-93c2-d94865e714ce');
/*!40000 ALTER TABLE `rot_handle` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `schema_migration`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `schema_migration` (
  `id` int NOT NULL AUTO_INCREMENT,
  `timestamp` bigint NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `schema_migration` WRITE;
/*!40000 ALTER TABLE `schema_migration` DISABLE KEYS */;
INSERT INTO `schema_migration` VALUES (1,1797811200001,'CreateCatalog1797811200001'),(2,1797811200002,'CreateIssuerState1797811200002'),(3,1797811200003,'CreateAdminState1797811200003'),(4,1797811200004,'AddTokenIssuer1797811200004'),(5,1797811200005,'AddSharing1797811200005');
/*!40000 ALTER TABLE `schema_migration` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `signing_key`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `signing_key` (
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `algorithm` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `private_jwk` text CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin NOT NULL,
  `date_created` datetime NOT NULL,
  `active` tinyint NOT NULL DEFAULT '1',
  `signs_from` bigint NOT NULL DEFAULT '0',
  `deactivated_at` bigint DEFAULT NULL,
  `version` int NOT NULL DEFAULT '1',
  `last_updated` datetime DEFAULT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb3;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `signing_key` WRITE;
/*!40000 ALTER TABLE `signing_key` DISABLE KEYS */;
INSERT INTO `signing_key` VALUES ('78accdee-4ec8-4c08-9841-f5a07d975bd0','RS256','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiZHQzQ0FlQUhvdW9mIiwiYXQiOiJzaWduaW5nX2tleS9wcml2YXRlX2p3ay83OGFjY2RlZS00ZWM4LTRjMDgtOTg0MS1mNWEwN2Q5NzViZDAifQ..OF3W2C-T7YJWmqib.qdzjWjIGADhz1YQsALAOpZ0ac4-GnYdcQwCKQ8VxvGBaMq17wQfkAIZskEguVB06b-eIGO1vEEg_O3m6LzmtZ9RRQebqEvqLJ5XsthivMqxyzGfY7P_IORjote6EdlNE5OB2rEp7Gp4VL6_yhoncz8pa7R8bQHNT2QpB4pDFAnlnxen0B3sKBJCFFACArAx66VOcFP1aRNvNYG58u4aQN65GJ9Qya7q3Lxz5QCTLuoTO5R5EpOnOtLk6yO-zZalqGlGVW2bnsf4GL-T888aEeMUiJtRtuO6IfPGlr580dNLuc90vbP2CJFAVPqc0XyVqa_sTDJoKk1RrT2wqqxHPd9QSXO57dcS2MNnOMZOaKkJdqrp6TJ2MlDe3DdZktpG5Cd0R6uBqn-60GsKH6q6YHr8Q-rQC-ADHUHCc1aA9Sajv8KlXKnPy97kKy_namG6YPUvSxAOHZCwnHypABQm8m8s0lmGQZvh7tKZph2l7xWGJLuySsxPTnWO-LuTGeZJHkrYesUHpcRVtheUFHyEqQGZI2GOZMjTKfqYElCvHhjONaSpBO3HOk3mdEa3ZzG5RaPpE8O2ZQUURRYh_XCMy7yMZuWTQREAtSWzBxlnDRFnFg75S2ZfDKf_0GiihDxv1-RUL_OxOwp3m8N3pV7DYFbNdLe6UIE0SRF1oaSXcUfGDOfw0KVbRix8iLq5tgdMiR5nQTmLOLIFnQYMr8n_qT67LxBAqLyEi_es5D6ElVpLjO42xOZJhg1YY_uFZ40P2yOP1faKm8jglMb2a3EAcTzOUlVbE2opawJQb0mBTkfNrgGs6KYDWjuYGs7CoN-SaUVEK3vbXiC1P7NC0iw0ZaiMB7k798tkawF8_RHBb3uEct1k7j_LXWa3rc4DNSaJlNpJwpKN0Db1jW3RJj-7WOYfMTPKF6oGmnLaiI22qvzAP6V7G0NiuWygk7ei4AVVN9qoBCejbD8_Csb2LQ4WhzmLoVm1kcKiSLkwxt0nqok-E-I1FkGEKYjCXpi8W85GN1t65Une4-S9CVrU2HMV4rbIoHSQi392CTDKX6TRfMCVKAxJbmrEUe-qNYw0DTRuReWi-Qc3ciL9ZPvMerOs2XfHxsBuj4K9b7AFgSl1Y1SG9l27eGUWs181xKHvWiVG6LaGdEhH-9Wkp0mcq-1y9nM8mBcw8mQcMZiIgcc7tmypVBBswQ-OZW0TV3xaV30knY4_GQur3ZYSOR9Uhflwojdypu_lhjtBjTwqToYzpUOrpYblYoDCsswytuGxgwMi5etUXEd0k-AIVUfOlS3a-jSGRnD7CWqjH9c-um2_i_0Do91gHHByOUsSVmm0nd94d3bzR-hL_ZeuILbJyWLLpA6cWffwjCkVDcwCVC0Ac8DX05HPalH7zFaE7g58fS_e9CDOogsKrvmwQd8JWcCC6KRJ8yEfbloQClHA3JHgADHcrEwCuzTmOXHP4RNQwrzm2qk_gGUTJm7_ahMNr3BtV0ZZzDL3NKxM8Sw-uvlLGCehNR9yktRPm6KqtXV9Yk2fvTeFpZv4GkJtvDxJgMnXM9ONuCHTvCmpHmpBgMVXmnmNnKaMEpgbFTkgks58TbkncqFbW5FGVzxVf2bp7UGLbx9_41_bhQKkKDvg_6Qezb_EfdvxOzB2xcBmWYMApS4teEvAjQVY03s--Tun6L1OVG8aDx3Lnz02G8tSsV7wQ9dp0ZZMe4l2sn2up3ZBokr2PS1uMQSjzYo-qyTxXsXXU1kBSU9RY5cur4bELXLoVwQGU0iU3K6MIO70hdW3RfxEfL1igSar78Q-l2pWGyaHxNS23WnW8RZiBUALvvRGV_xzWWTQS4KpyGko0TqWgKsWDlDD6g5Ikt1BxueSZpbBOs9qKP001nCG4gDhsx7sJc11Qw7SlDHoagZ0DP3hRSFEneASyLMfLup0mswKvIhs28ZVdai9oxC_BX-YolEvKHfGMd_NkK5KINgC1uChU863shZWN-wNrAo-Sc3JKWQVbJJdBMAEqNGgSRH1UjwjrNlVeKtsRVL4vjV1X-UZGjj8jAT31UxYERxr519zoV2JCAdXbq37V1XJa3BvRS3foQSo68MlPJpBapD59QTzdQs16fBsQ4I5d7xJqjlXtmIgB2Uwq8kRhnmpRVPu4YY7OAf7uEQiyFf7OYUtbhB1eg0AcEzlSlifmuRBwy0y9RImPrs9GysFZ2ViIsyrkVQv2qArnGS1dVgHd2gITcYtWtqvr_4yvh0c0.TJiOMjiJE-YY-CR87Vkusg','2026-12-23 05:05:37',1,1798002336878,NULL,1,NULL);
/*!40000 ALTER TABLE `signing_key` ENABLE KEYS */;
UNLOCK TABLES;
/*!40103 SET TIME_ZONE=@OLD_TIME_ZONE */;

/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;
/*!40014 SET FOREIGN_KEY_CHECKS=@OLD_FOREIGN_KEY_CHECKS */;
/*!40014 SET UNIQUE_CHECKS=@OLD_UNIQUE_CHECKS */;
/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;
/*!40101 SET CHARACTER_SET_RESULTS=@OLD_CHARACTER_SET_RESULTS */;
/*!40101 SET COLLATION_CONNECTION=@OLD_COLLATION_CONNECTION */;
/*!40111 SET SQL_NOTES=@OLD_SQL_NOTES */;

