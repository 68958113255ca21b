/*M!999999\- enable the sandbox mode */ 

/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET @OLD_CHARACTER_SET_RESULTS=@@CHARACTER_SET_RESULTS */;
/*!40101 SET @OLD_COLLATION_CONNECTION=@@COLLATION_CONNECTION */;
/*!40101 SET NAMES utf8mb4 */;
/*!40103 SET @OLD_TIME_ZONE=@@TIME_ZONE */;
/*!40103 SET TIME_ZONE='+00:00' */;
/*!40014 SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0 */;
/*!40014 SET @OLD_FOREIGN_KEY_CHECKS=@@FOREIGN_KEY_CHECKS, FOREIGN_KEY_CHECKS=0 */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*!40111 SET @OLD_SQL_NOTES=@@SQL_NOTES, SQL_NOTES=0 */;
DROP TABLE IF EXISTS `audit_event`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `audit_event` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `time` bigint(20) NOT NULL,
  `revision` bigint(20) NOT NULL,
  `token` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `address` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `action` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `target_type` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `target_id` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `fields_before` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`fields_before`)),
  `fields_after` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`fields_after`)),
  `changed_secrets` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL CHECK (json_valid(`changed_secrets`)),
  PRIMARY KEY (`id`),
  KEY `ix_audit_event_time` (`time`),
  KEY `ix_audit_event_target` (`target_type`,`target_id`)
) ENGINE=InnoDB AUTO_INCREMENT=22 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `audit_event` WRITE;
/*!40000 ALTER TABLE `audit_event` DISABLE KEYS */;
INSERT INTO `audit_event` VALUES
(1,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','oauth-provider','1001',NULL,'{\"name\":\"Sample Clinic\",\"issuerUri\":\"http://127.0.0.1:26093\",\"clientId\":\"assentry\",\"clientAuthenticationMethod\":null,\"introspectionAuthentication\":\"pat\",\"defaultScopes\":\"openid profile email\",\"defaultPrompt\":null,\"additionalRequestParams\":null,\"metaDataRaw\":null,\"registerResources\":false}','[\"clientSecret\"]'),
(2,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','oauth-provider','1002',NULL,'{\"name\":\"Sample UMA server\",\"issuerUri\":\"http://127.0.0.1:28768\",\"clientId\":\"assentry\",\"clientAuthenticationMethod\":\"private_key_jwt\",\"introspectionAuthentication\":\"pat\",\"defaultScopes\":\"uma_protection\",\"defaultPrompt\":null,\"additionalRequestParams\":null,\"metaDataRaw\":null,\"registerResources\":false}','[\"clientSecret\"]'),
(3,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','resource','1001',NULL,'{\"resourceId\":\"sample-profile\",\"type\":\"https://openid.net/specs/openid-connect-core-1_0.html\",\"name\":\"Profile\",\"description\":\"Your name, email address and date of birth\",\"iconUri\":null,\"userId\":null,\"audience\":null,\"accessTokenTtl\":null,\"allowOfflineAccess\":false,\"signingAlgorithm\":\"RS256\",\"authServer\":\"1002\"}','[]'),
(4,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','protected-http-path','1001',NULL,'{\"path\":\"/api/userinfo\",\"authServer\":\"1002\"}','[]'),
(5,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','protected-resource-path-mapping','1001',NULL,'{\"method\":\"GET\",\"resource\":\"1001\",\"path\":\"1001\"}','[]'),
(6,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','protected-resource-path-mapping-scopes','1001',NULL,'{\"scope\":\"read\",\"pathMapping\":\"1001\"}','[]'),
(7,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','resource-authority-mapping','sample-profile read',NULL,'{\"authorityString\":\"PROFILE_READ\"}','[]'),
(8,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','resource','1002',NULL,'{\"resourceId\":\"sample-immunizations\",\"type\":\"https://clinic.example/types/immunizations\",\"name\":\"Immunizations\",\"description\":\"Which vaccines you had, and when\",\"iconUri\":null,\"userId\":null,\"audience\":null,\"accessTokenTtl\":null,\"allowOfflineAccess\":false,\"signingAlgorithm\":\"RS256\",\"authServer\":\"1002\"}','[]'),
(9,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','protected-http-path','1002',NULL,'{\"path\":\"/api/immunizations\",\"authServer\":\"1002\"}','[]'),
(10,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','protected-resource-path-mapping','1002',NULL,'{\"method\":\"GET\",\"resource\":\"1002\",\"path\":\"1002\"}','[]'),
(11,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','protected-resource-path-mapping-scopes','1002',NULL,'{\"scope\":\"read\",\"pathMapping\":\"1002\"}','[]'),
(12,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','resource-authority-mapping','sample-immunizations read',NULL,'{\"authorityString\":\"IMMUNIZATIONS_READ\"}','[]'),
(13,1797871474608,2,'fingerprint:be0335bc8b','127.0.0.1','create','registered-client','1001',NULL,'{\"clientId\":\"sample-wallet\",\"enabled\":true,\"firstParty\":false,\"selfManaged\":false,\"metadata\":null,\"clientName\":\"Sample Wallet\",\"logoUri\":null,\"clientUri\":null,\"policyUri\":null,\"tosUri\":null,\"tokenEndpointAuthMethod\":\"client_secret_basic\",\"clientSecretExpiresAt\":null,\"tokenEndpointAuthSigningAlg\":null,\"jwks\":null,\"jwksUri\":null,\"tlsClientAuthSubjectDn\":null,\"tlsClientAuthSanDns\":null,\"tlsClientAuthSanUri\":null,\"tlsClientAuthSanIp\":null,\"tlsClientAuthSanEmail\":null,\"applicationType\":\"web\",\"redirectUris\":[\"https://wallet.example/callback\"],\"claimsRedirectUris\":[],\"requestsPerMinute\":null,\"grantTypes\":[\"authorization_code\",\"refresh_token\"],\"scopes\":[\"openid\",\"profile\",\"email\",\"fpx_rot\"],\"defaultScopes\":[],\"corsOrigins\":[],\"requirePkce\":false,\"requirePushedAuthorizationRequests\":false,\"requireSignedRequestObject\":false,\"requestObjectSigningAlg\":null,\"dpopBoundAccessTokens\":false,\"tlsClientCertificateBoundAccessTokens\":false,\"accessTokenFormat\":\"opaque\",\"subjectType\":\"public\",\"sectorIdentifierUri\":null,\"accessTokenTtl\":null,\"idTokenTtl\":null,\"refreshTokenTtl\":null,\"grantTtl\":null,\"authorizationCodeTtl\":null,\"deviceCodeTtl\":null,\"refreshTokenRotation\":true,\"refreshTokenGracePeriod\":0,\"idTokenSignedResponseAlg\":\"RS256\",\"idTokenEncryptedResponseAlg\":null,\"idTokenEncryptedResponseEnc\":null,\"userinfoSignedResponseAlg\":null,\"userinfoEncryptedResponseAlg\":null,\"userinfoEncryptedResponseEnc\":null,\"introspectionSignedResponseAlg\":\"RS256\",\"introspectionEncryptedResponseAlg\":null,\"introspectionEncryptedResponseEnc\":null,\"authorizationSignedResponseAlg\":\"RS256\",\"authorizationEncryptedResponseAlg\":null,\"authorizationEncryptedResponseEnc\":null,\"postLogoutRedirectUris\":[],\"backchannelLogoutUri\":null,\"backchannelLogoutSessionRequired\":false}','[\"clientSecret\"]'),
(14,1797871474710,3,'fingerprint:be0335bc8b','127.0.0.1','create','oauth-provider','900',NULL,'{\"name\":\"Assentry\",\"issuerUri\":\"http://127.0.0.1:20686\",\"clientId\":null,\"clientAuthenticationMethod\":null,\"introspectionAuthentication\":\"pat\",\"defaultScopes\":null,\"defaultPrompt\":null,\"additionalRequestParams\":null,\"metaDataRaw\":null,\"registerResources\":false}','[]'),
(15,1797871474710,3,'fingerprint:be0335bc8b','127.0.0.1','create','resource','1',NULL,'{\"resourceId\":\"api-1\",\"type\":\"urn:test\",\"name\":null,\"description\":null,\"iconUri\":null,\"userId\":null,\"audience\":\"http://127.0.0.1:20686/api/records\",\"accessTokenTtl\":null,\"allowOfflineAccess\":true,\"signingAlgorithm\":\"RS256\",\"authServer\":\"900\"}','[]'),
(16,1797871474710,3,'fingerprint:be0335bc8b','127.0.0.1','create','resource-authority-mapping','api-1 read',NULL,'{\"authorityString\":\"READ\"}','[]'),
(17,1797871474710,3,'fingerprint:be0335bc8b','127.0.0.1','create','protected-http-path','1003',NULL,'{\"path\":\"/api/records\",\"authServer\":\"900\"}','[]'),
(18,1797871474710,3,'fingerprint:be0335bc8b','127.0.0.1','create','protected-resource-path-mapping','1003',NULL,'{\"method\":\"GET\",\"resource\":\"1\",\"path\":\"1003\"}','[]'),
(19,1797871474710,3,'fingerprint:be0335bc8b','127.0.0.1','create','protected-resource-path-mapping-scopes','1003',NULL,'{\"scope\":\"read\",\"pathMapping\":\"1003\"}','[]'),
(20,1797871474763,4,'fingerprint:be0335bc8b','127.0.0.1','create','registered-client','1002',NULL,'{\"clientId\":\"app\",\"enabled\":true,\"firstParty\":false,\"selfManaged\":false,\"metadata\":null,\"clientName\":null,\"logoUri\":null,\"clientUri\":null,\"policyUri\":null,\"tosUri\":null,\"tokenEndpointAuthMethod\":\"client_secret_basic\",\"clientSecretExpiresAt\":null,\"tokenEndpointAuthSigningAlg\":null,\"jwks\":null,\"jwksUri\":null,\"tlsClientAuthSubjectDn\":null,\"tlsClientAuthSanDns\":null,\"tlsClientAuthSanUri\":null,\"tlsClientAuthSanIp\":null,\"tlsClientAuthSanEmail\":null,\"applicationType\":\"web\",\"redirectUris\":[\"https://wallet.example/callback\"],\"claimsRedirectUris\":[],\"requestsPerMinute\":null,\"grantTypes\":[\"authorization_code\",\"refresh_token\",\"client_credentials\",\"urn:ietf:params:oauth:grant-type:uma-ticket\"],\"scopes\":[\"openid\",\"profile\",\"email\"],\"defaultScopes\":[],\"corsOrigins\":[],\"requirePkce\":false,\"requirePushedAuthorizationRequests\":false,\"requireSignedRequestObject\":false,\"requestObjectSigningAlg\":null,\"dpopBoundAccessTokens\":false,\"tlsClientCertificateBoundAccessTokens\":false,\"accessTokenFormat\":\"opaque\",\"subjectType\":\"public\",\"sectorIdentifierUri\":null,\"accessTokenTtl\":null,\"idTokenTtl\":null,\"refreshTokenTtl\":null,\"grantTtl\":null,\"authorizationCodeTtl\":null,\"deviceCodeTtl\":null,\"refreshTokenRotation\":true,\"refreshTokenGracePeriod\":0,\"idTokenSignedResponseAlg\":\"RS256\",\"idTokenEncryptedResponseAlg\":null,\"idTokenEncryptedResponseEnc\":null,\"userinfoSignedResponseAlg\":null,\"userinfoEncryptedResponseAlg\":null,\"userinfoEncryptedResponseEnc\":null,\"introspectionSignedResponseAlg\":\"RS256\",\"introspectionEncryptedResponseAlg\":null,\"introspectionEncryptedResponseEnc\":null,\"authorizationSignedResponseAlg\":\"RS256\",\"authorizationEncryptedResponseAlg\":null,\"authorizationEncryptedResponseEnc\":null,\"postLogoutRedirectUris\":[],\"backchannelLogoutUri\":null,\"backchannelLogoutSessionRequired\":false}','[\"clientSecret\"]'),
(21,1797871474763,4,'fingerprint:be0335bc8b','127.0.0.1','create','client-grant','1',NULL,'{\"allowedScopes\":[],\"client\":\"1002\",\"resource\":\"1\"}','[]');
/*!40000 ALTER TABLE `audit_event` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `client_grant`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `client_grant` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `allowed_scopes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`allowed_scopes`)),
  `client` int(11) NOT NULL,
  `resource` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_client_grant` (`client`,`resource`),
  KEY `ix_client_grant_resource` (`resource`),
  CONSTRAINT `fk_client_grant_client` FOREIGN KEY (`client`) REFERENCES `registered_client` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_client_grant_resource` FOREIGN KEY (`resource`) REFERENCES `resource` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `client_grant` WRITE;
/*!40000 ALTER TABLE `client_grant` DISABLE KEYS */;
INSERT INTO `client_grant` VALUES
(1,4,'2026-12-21 16:44:34','2026-12-21 16:44:34','[]',1002,1);
/*!40000 ALTER TABLE `client_grant` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `client_secret`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `client_secret` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `secret` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `expires_at` bigint(20) DEFAULT NULL,
  `client` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_client_secret_name` (`client`,`name`),
  CONSTRAINT `fk_client_secret_client` FOREIGN KEY (`client`) REFERENCES `registered_client` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `client_secret` WRITE;
/*!40000 ALTER TABLE `client_secret` DISABLE KEYS */;
/*!40000 ALTER TABLE `client_secret` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `gateway_use`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `gateway_use` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `person_id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `detail` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `requests` bigint(20) NOT NULL,
  `first_at` bigint(20) NOT NULL,
  `last_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_gateway_use_person` (`person_id`),
  KEY `ix_gateway_use_first_at` (`first_at`),
  CONSTRAINT `fk_gateway_use_person` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `gateway_use` WRITE;
/*!40000 ALTER TABLE `gateway_use` DISABLE KEYS */;
/*!40000 ALTER TABLE `gateway_use` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `id_counter`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `id_counter` (
  `table_name` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `highest` int(11) NOT NULL,
  PRIMARY KEY (`table_name`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `id_counter` WRITE;
/*!40000 ALTER TABLE `id_counter` DISABLE KEYS */;
INSERT INTO `id_counter` VALUES
('client_grant',1),
('oauth_provider',1002),
('protected_http_path',1003),
('protected_resource_path_mapping',1003),
('protected_resource_path_mapping_scopes',1003),
('registered_client',1002),
('resource',1002);
/*!40000 ALTER TABLE `id_counter` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `issuer_secret`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `issuer_secret` (
  `id` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `secret` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `issuer_secret` WRITE;
/*!40000 ALTER TABLE `issuer_secret` DISABLE KEYS */;
INSERT INTO `issuer_secret` VALUES
('canary','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJpc3N1ZXJfc2VjcmV0L3NlY3JldC9jYW5hcnkifQ..YDm-zRjEJoXW2ovU.PLaXsAO3.B7nlL0gVnh5a1tHZSEsFCA'),
('root','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJpc3N1ZXJfc2VjcmV0L3NlY3JldC9yb290In0..P728NYhZYVMV8SQ4.aXISsDsTBv1i4fH_FBHrc6LHJ-kxe74ONRXS8b6b4P8YEVetjFlNpSh-pA.gCNoQYVzqqWUtRtJzikIYw');
/*!40000 ALTER TABLE `issuer_secret` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `oauth_provider`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oauth_provider` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `issuer_uri` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `client_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `client_secret` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `client_authentication_method` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `introspection_authentication` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL DEFAULT 'pat',
  `default_scopes` varchar(1024) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `default_prompt` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `additional_request_params` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`additional_request_params`)),
  `meta_data_raw` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `register_resources` tinyint(4) NOT NULL DEFAULT 0,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_oauth_provider_issuer_uri` (`issuer_uri`)
) ENGINE=InnoDB AUTO_INCREMENT=1003 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `oauth_provider` WRITE;
/*!40000 ALTER TABLE `oauth_provider` DISABLE KEYS */;
INSERT INTO `oauth_provider` VALUES
(900,3,'2026-12-21 16:44:34','2026-12-21 16:44:34','Assentry','http://127.0.0.1:20686',NULL,NULL,NULL,'pat',NULL,NULL,NULL,NULL,0),
(1001,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','Sample Clinic','http://127.0.0.1:26093','assentry','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvYXV0aF9wcm92aWRlci9jbGllbnRfc2VjcmV0LzEwMDEifQ..GAVIPyL6dr9OwQvH.-3CnTcMxQ3w6aNWFXtIso3mlNab7PmrBuKN1jI2Tt8rU80GJvUJJRrkJ9A.xuGcYIxcA21FT20Hy7z_EA',NULL,'pat','openid profile email',NULL,NULL,NULL,0),
(1002,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','Sample UMA server','http://127.0.0.1:28768','assentry','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvYXV0aF9wcm92aWRlci9jbGllbnRfc2VjcmV0LzEwMDIifQ..E1T7YtTsx6bzuHzH.OLQkYeg1wSpSUQn-l0l20XQ1Fv5UKnUPHU0qX733f1xBVdEuC6dvSc9sfA.JTjzcFwmiVKTj0FyycMEWg','private_key_jwt','pat','uma_protection',NULL,NULL,NULL,0);
/*!40000 ALTER TABLE `oauth_provider` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `oidc_artifact`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `oidc_artifact` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `kind` varchar(40) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `grant_hash` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `uid_hash` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `person_id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `client_tenure` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `payload` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `consumed_at` bigint(20) DEFAULT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_oidc_artifact_grant_hash` (`grant_hash`),
  KEY `ix_oidc_artifact_uid_hash` (`uid_hash`),
  KEY `ix_oidc_artifact_person` (`person_id`),
  KEY `ix_oidc_artifact_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `oidc_artifact` WRITE;
/*!40000 ALTER TABLE `oidc_artifact` DISABLE KEYS */;
INSERT INTO `oidc_artifact` VALUES
('158XDQlaRv_vJNwOp1CmOKFfRjgltttpJ_OSJeG1pWk','AuthorizationCode','hHWDS6FiPgqG7zSPfy_-qD2H5i545YLe1cZR6eoHL1E',NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','34466bd1-1640-428b-968c-d8a699465c75','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvMTU4WERRbGFSdl92Sk53T3AxQ21PS0ZmUmpnbHR0dHBKX09TSmVHMXBXayJ9..r1B42zGBKa7AHFUR.Qryino8qORcfJItIJePRl9qPzyN10UwgYfr8gWxZRa5LwzHhkqJagVC2LtLgBejhOP5TjgcSTuxzUxjaeGg7_3g1GR4aCuEWG-AisfJQHuEFyhbEyp3oEuOG0T0UOJFsgFwYb7BWE_mYSeCN1HLu2AoUtT9EIdJwkt3ZVUBsrchwA_dZLlAAsAA-Fi3tXibx1Fq4-xAcwof60Jl9v4kwlZNTA4_8SZzZv_Z0wKkAUMHThPKIg-eje8PqHlK5BPUok6m3rArazpL67Ab-A9FFQ6sxH8iKTBMhThVz-lmFi9lm9brGVBRhu9dDr_69j_PE82rgeHzBqv2hbchtP1RicHXVf50GGVtx1MExx9gPniWVb2kVCgR-yINabdESFFFVVv5IL59XufFM8T22bk8hyE5qkyi08H6mRk3lZkrM7vqEQv_hQG8_IexzZES9gBBMdLqEEbPpAdhA45SKNAgHnxjr3UO5j-wvLs3n7nvTBQXNLqIBAl3z0arb6cWmGTSUAnTWgHbWkg4F5F7rK6RbsNFCzz3BHjAdV12Lf_ufPCIX3P2Ct40GCWIyhtfeqvNwrquFmUofgBH_i2VczH6rk7NOvYBrXh84z4apNA.cXn2Y8q-9zJ7Fse9wzuGBg',1797871475122,1797871535113),
('6S7VN6uXhF2LFU5DYqz4_aES-p-IJRt7hoJTVmTm07g','Grant',NULL,NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','4781bb4f-5d41-4a34-8465-6bf9c0b7dfd3','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvNlM3Vk42dVhoRjJMRlU1RFlxejRfYUVTLXAtSUpSdDdob0pUVm1UbTA3ZyJ9..CkxJgFhbg2xC3JjL.J42605RfWX-AQRxb-U4zeCHxSAOhIhhD_8PYdv73QLskubC0HqQW-v3dI792eRcqNqCtqbEV56uspESvtheQGfFM7JplqpK2Vdldt8HyX3vgekwFAq6FdAUZZTDWt57VWO4Dsy5XyytNlTuM4EB2pXiW_G6N7QuSq_ww9SvzjLUbpQGVHSbZuN-jL933a7nHGAHpj3Y.yOk8ueKBBkNif9RFTaTOaA',NULL,1805647474958),
('6cUrkNwu9XaKYmcbtKTdyGl4geVA0M8p0zdbPHg4dFk','FederatedSignIn',NULL,NULL,NULL,NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvNmNVcmtOd3U5WGFLWW1jYnRLVGR5R2w0Z2VWQTBNOHAwemRiUEhnNGRGayJ9..2kN9HJft2fWhg5KP.V5DxDD9S4BZk3k13o0YHYsRvbpXrd1GEkaxBIpdETlzY9mMwWPyxLbFRuVHM_JL33QyPP_EdEpOZYkFOftKWegSd2iqg6vIyUP6VvzXsM7_h_ynYEXoNpJeVBl7mHpuqMIII_V5mPN_1_TY7WfZHkdM8960Izl3MUu2KH5tZHEwJPrdqfIJbKyLUxBBmwxJ3e0Zx9nE6GjFZkErRcVSEVWrnCOfdZw6XAPFQZ1pWA8cc2W131-xAiOZUOqKQJ3i5bWl16FtW5NsjYAxkB_CwhW009d-2qvfQ482evjnxVzArP8zCW1QPsUYM6Khwc8n5l3qtFZQ.m8mxVABeSJgYvi2niUqL4A',1797871475041,1797873275012),
('A7dAWpplOa7iUQr-IwqBBDmL5DZd9yqtPdj46IL_aeE','Session',NULL,'HnUmZHoMlm-XnSDF8u7gJ-my4kq5ho2Pb8GZ0VyKIqE','dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvQTdkQVdwcGxPYTdpVVFyLUl3cUJCRG1MNURaZDl5cXRQZGo0NklMX2FlRSJ9..DqTmp8SnFAgo4O4N.q6YDmZX8zFcG6p2br019Of3_dGdB8Kvg-whgzbm5_kotSD_zx94oP-jmX4bKO_t8MEeiXSlNk7eBaxXkNpuE0827DxaXk4zQglzeSJrNirWknWG9RG86dJIe2ZFHvFIC8h03JVrnsVTWyxPH1zmf3kHI2XvDXJEHI9vsbHMrkCynlM2xCEHu54NyVTA0ve63HspiCJY6Ks9Ge1dikJUbgt22x_Un_L4bFLsz97XP2dz7dSH-nG9Kp1S8AboSoIu-E0tVIRtHAVsvI9McaDeSuWHFnztlb_0OYovYfCAyiOyOAHTDPXblDS4NBsSTiJY8YfXOxAV7QFk_3u8PM753xsOdgX1ZqFMEHH0Tr7_yENIlXUOKu-PVkOCL2SMcLiI2TAx9qPsDuh27IR_DKm_VhSBkHpQbHzBfrZFVkR_NBiI3bTTbhx-sNooVvGeAv-2Xqq5wXmcFG9X5Iwf84RY.ocYHxLG1VoG8I5fSxt3GoQ',NULL,1797914674981),
('Uu7Wy55HRFPa2QRdlQNnFCfy9mo9T4Q-ZSztEc5Y3mY','LastSignIn',NULL,NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvVXU3V3k1NUhSRlBhMlFSZGxRTm5GQ2Z5OW1vOVQ0US1aU3p0RWM1WTNtWSJ9..SnOJdo_KZVKVWMrO.fCT3JWWiHFFbnXTlTD8uGXG-hSXIjRhaYQ.2Dqp8upnKPg1SQp_vTMfqQ',NULL,1797873275064),
('VEtQvbQde8Fg2cQFyjZy4yXyRND-ROEYiZYHJIZvIxE','LastSignIn',NULL,NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvVkV0UXZiUWRlOEZnMmNRRnlqWnk0eVh5Uk5ELVJPRVlpWllISkladkl4RSJ9..H9yiRfZS-ZclGfII.EFrCXeJ5CkZxGD_MwxLvz8J33wyUZzn5Mw.M9r2kwyRBqNQfdiaVEDx2A',NULL,1797873274907),
('X31EBtVu_NvTvaHmwHozK_s4TPFIKeuWV8MHZFgFj84','AccessToken','hHWDS6FiPgqG7zSPfy_-qD2H5i545YLe1cZR6eoHL1E',NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','34466bd1-1640-428b-968c-d8a699465c75','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvWDMxRUJ0VnVfTnZUdmFIbXdIb3pLX3M0VFBGSUtldVdWOE1IWkZnRmo4NCJ9..fYW9-7arhVnL9nSO.FQl-5BvcyEXuQU72pJ2kfC0S5eqDm6U4FSE4KpZjP6jK6QWW49E7v1fSWjZGSIZksp82bDz4PwvbBjk-UN2phM_nUZ4A_YY2hKr8OxbpbXnvUPAG3cb7yx_j6GkGXPV1REViLT_-rMCZ_9VWrg_MoD6gETrgbY5Jsxzc0yhc-2_qjnWA7tJkgY2ztE5gCo878zc_DbvkRG7s72Q1OFV9Ene6Js6O2IkeCSCwWXAqE11Xl_6rhzvwMhhHAcEmoXBPJz6oPTpJzieliHjg7U9J9-cdhZYIfk3bHOd_sw4lqJu2K3bah6_BdVG0KykH-b7vVo_UCn2IHUzWHiJW3oNLI4OjazfJuHkeTtLE1h__VhI3xnGEx_Wz8sC7sSM88j1q.wCLt4schv-6dA4WFXcHtbA',NULL,1797875075124),
('gndz_TdfQ4CyJ6SdOy2HKa1foo88c5G7TTxNyq184Ps','AccessToken','6S7VN6uXhF2LFU5DYqz4_aES-p-IJRt7hoJTVmTm07g',NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','4781bb4f-5d41-4a34-8465-6bf9c0b7dfd3','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvZ25kel9UZGZRNEN5SjZTZE95MkhLYTFmb284OGM1RzdUVHhOeXExODRQcyJ9..rNt1njhV7KCxMa1J.eBj8abUk4uQl6AMvb-nQdtnTUT_qNsquy-P3WzqMNpsOOJxjAwARSFFUCaQ2jIEdhRQMH6s-MMTKx4KpLrJ2JlYMr4SWyZcf8xqppRggVhe8SrsGlG_C2TOsrHtbWHYzUuU5o3Yk2HRgkKqiPhjn3lRiwYjw-pzoCwMFWiXM2SydVHGCDph6MA3caXrrSLuf5xdChLDhMZaZ6TO-ZVSLDin-EAiN1YO_HcKkVyzWcqlRWDJTuRrCvHh0Xs6oINsh2IF5iYtIa7j4ejBQZK80ELrjhRurw-rsKDB1zCnefUFW5E94ZJWvcKnF3ah42Qbr2Sua3RwZ84sb5HNKysIYTpYb7O5Xwvk-AW_DRAQ6DRa3HZWs3bpVxhCMCp80dYuUyvsv-y2k4IL9SfysDpRLr-dN8gGtrQVOPn0NaLp6BKUCas9NDJ8Y5hhh.7n1MKEz1LAOVQG8mrnmajA',NULL,1797875074995),
('hHWDS6FiPgqG7zSPfy_-qD2H5i545YLe1cZR6eoHL1E','Grant',NULL,NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','34466bd1-1640-428b-968c-d8a699465c75','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvaEhXRFM2RmlQZ3FHN3pTUGZ5Xy1xRDJINWk1NDVZTGUxY1pSNmVvSEwxRSJ9..vdS5urcBh32RUBoj.tTbIZ2diCxXO-cr6kLeHXcWAsVPswJTN-vSgmFyG1NTyh93fULdvE3x-FHwDe4gnmgOnP7tdgESBk404tN5QiYg1S7QiNmGKXW05QvoZowknqcSB3glFc4vZln3I4HlrneiKaiVtwDmrBMTjaMFCyvKW-U51NmijSsT423o7Kky90zTs3stDgtyi75r0kL5za7RMOTpqug.01iZ8gq5eCP72UMRstY0pQ',NULL,1805647475099),
('hKDKY_O7GZ6wHKUyUA0LoQKzBCp0opbttp_eWlwymH8','RefreshToken','6S7VN6uXhF2LFU5DYqz4_aES-p-IJRt7hoJTVmTm07g',NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','4781bb4f-5d41-4a34-8465-6bf9c0b7dfd3','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvaEtES1lfTzdHWjZ3SEtVeVVBMExvUUt6QkNwMG9wYnR0cF9lV2x3eW1IOCJ9..MATYd3fE_6y_yI5S.frFBAmOPYFQTe_Mkr8a5p993Z4rvElDxQ2CrOAkAhGA4Lrh0wmUEVVC9FFYmJMhRNV5eonFSlviLcJVIWG9j3AY3tDa6cEroXuoWs9Pg5ecku_6ZAck5HoGTSHk2YEgWv7yp9SiCfRNO8ecIlgYler-HPvwVEXcvsz1c8x1kWu0IjNd2RgV0BKlZOzMBUsVy7bvZIPHRdNv5ONQZCn6OwuHYmn270ztmzOin_KPa6vg1TqdAr2QiVekGwfHbn6BFOGXjWEa_pKteDZ2neF1Ied83vMyW40mhFut8FP9PGh2zf6F_6GkwMcT-LASc7x2Us8v-PCrZ425uH_iBfZHnJHm1zzlLoxf0nYgF3UA7AsaW9GI9rW6Jnlijir8PpmNqMG6G7-3iWYfIJ2REpIsTz4ZRBIB106ZEs6EOIuySQu11EuHNSQtX2C06tBurHQI.Yo-qPFDsgGPYkrIPJSs1vQ',NULL,1800463474996),
('pua4WZhMxFmgO8wh69N06JxoUOWyw33WLjVsOs01YZc','RefreshToken','hHWDS6FiPgqG7zSPfy_-qD2H5i545YLe1cZR6eoHL1E',NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','34466bd1-1640-428b-968c-d8a699465c75','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvcHVhNFdaaE14Rm1nTzh3aDY5TjA2SnhvVU9XeXczM1dMalZzT3MwMVlaYyJ9..FRVRhwuJxrKt2teO.bvwZTcWYvLRIX_VB0mk6jgnBlUGyu6Xm3G-aEXFuPHzXRzS44u6ARseDpedIwVBsw-9F7-hTb5n2HyY8-sLppttDWgd82G3bCoTNF07woi6DzOVCHksKASDzdLVb6kDq4XTkpIG1uRaA5qf1Fqp7cg6uwPj-8AlPjUbxs3xkT-F4N-jNXWh2zZyzk0pnQWTK-9Dj4z3wXR9XS4xJGmQf1w7orpjQeW0Vt21EjrgpRMFtA91-r9qNugywjXCQN-XRUMYAydyo71ZrBr2M7iuLC1-9WYjC1xphqfHcz7KFbDhQwGNo3s4e9mprlkDXd-Ar2FVy6Ov35DlB0DYRbORK1HEq0SzHWK6SPWxHcs6LqPG14r6LuVBeVhWSdbDdZJjujlb8iHiPOaNuJXLL7OjuW4Z4shpjdijTo4YIzO62JHp05dBQ1qkoIwaZGhq3Z_CaXj77_1UcXjllX3LJxn4vpR54da49zIFyK1fmF2tHM48t1xVHSnEU.VTM-_yEGwVjC9_FG8tPXBw',NULL,1800463475125),
('rmoewoAe_I6ym35Oteg6pLGNND-3wtXA9RqqgwKzgfE','Session',NULL,'6zr8Z_VJAYNWwEJi1lA5gdESS3iy3yaXhQtCGyHkFEg','dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvcm1vZXdvQWVfSTZ5bTM1T3RlZzZwTEdOTkQtM3d0WEE5UnFxZ3dLemdmRSJ9..cQngfJKF-mk2VgIq.ro0_Gm1wfjBz4-6gx6jUHU9uYhgksFJAGCrXI-ubsrH4iksFJ-FlrehVTarrHta1lRXVmEgHZzwDbEL40DTD6oQi6VrxIR58lnPbRSIEv9ZwP0EcVshKRtUQhLoUtWIh_1UI924Xwb2_SBO5PKqXaL8wYwahkMfmfrwGlZktJw_n2CIKha2myhulxr4OMI5HKN0gi-AP-b4qGLsIi7SlsJGgfwoP5Sp22LN9dCQkECRLU_qfedE8Ay1ITzuwQQqlMc1OWTELsRMHQQG0Bo2ur_hEJ5LHfttdHuv87-X-tLZGt8RI8IlqELWPWh5DcoLxzBHNpEOQkDhgpHoxvZN03qRIQtyjU0XiCYjDtlRFScIXqaypRPzvVGQ6DvQm5wSiAgOn-DHkzI5yKxcGm92kmG3fk5K2chBPUn-ETonT_Hw8XNWdO7qZkkFk-0eJSEkrTOd98gmglsk0XKD2a-n6rJ5Xme-gBbk2.d61fAXAorStdfdxWU50g9w',NULL,1797914675115),
('tgWZn6yg2hg1kVudpep6QTYXssVBQLIwCJItdCm7OEg','FederatedSignIn',NULL,NULL,NULL,NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQvdGdXWm42eWcyaGcxa1Z1ZHBlcDZRVFlYc3NWQlFMSXdDSkl0ZENtN09FZyJ9..fWDyz5rTBVvb7LV0.mDLCDgoGeVOLmh3gMkjQUg1RwvzmXq7G5Od_HvipaxkUw_lXMWH4sD5RD-hYWq2nrrz-Ht2fhZFoxj-nka8dXe-c-tPCcRXlAzfpsix8ghEq259_Qv5GR0pY9ilawR4Hb5V3q1CAS5uOyOyPTlwUfdbG8Q3j0FYzPOE3Gx4MCi0MPaBkkNciaMHtqLJuTLLIPemdLf4VO9UgGZdyENUCeGFr7COOr7q2UbcZ3bFlja_B18S1G3EPmPv-55WY29DZfQD5QXqEI_LPXe-L2_9YFJCKKAtums8213azdV7HQDQQNZsB7NuR3HVg7d8FCygyMl0iMJw.5xQE9bVseEGHfe8CSCrG7Q',1797871474882,1797873274844),
('zIaLEXZzT2GglUxPhDCSL6JroNdnoQCEMIE1LV_9_h4','AuthorizationCode','6S7VN6uXhF2LFU5DYqz4_aES-p-IJRt7hoJTVmTm07g',NULL,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','4781bb4f-5d41-4a34-8465-6bf9c0b7dfd3','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJvaWRjX2FydGlmYWN0L3BheWxvYWQveklhTEVYWnpUMkdnbFV4UGhEQ1NMNkpyb05kbm9RQ0VNSUUxTFZfOV9oNCJ9..vGHOfuIc_LHkPGlf.xElCXeFbysF7nfoYUpJ3mE4PlpWxV-hVdWklpJKNNX1pTTsUOro-7V9E2h53cPKsYZdG1ccrxPbq22QoYETiI6X4bFAO_KRBSFyFqenCmmxrjMm0rES1WmsIh9FhGURLvG0r-1_nRJ_kXimK0EPdwESRUMQ14G5n5oBLfssrkeLF_8EIR5KYAYxcILUSn-H2mOglrvRZESrWrt4s_3f2D2heNFRRv2fmH9YIpIGBT-Uvzt9vd8pIgw0OjZj9kG9OQTDkVAp813sM3SgNaYKQ4r7vIVeA8tybgOXjljuD6TyF1D1VG7XW97S7jUnoPoATlzERf04PWhkJyOWglmpNvKfZgYRBNb3sKWm0Ki_vyv4FhiORzJtqCZYjvmuuNZuWvL8L18ULwqre-k45bKGIiK0plfOoOFaj3QakbQV_BVfEnx9JC4rAeDJWF9VO1F1dwt0u4MdHy1sHZIYBIb0gZxqTfgLQ1R5n14TjeD9Aof10ipNFSzscKLtM-1Nc4D6gDNYXW91PmPFyR9m92l9GOjasKmjvCdB1FhinJx7gYNMn4zHq.rY5twXLjvhfDdFa-3E7abA',1797871474992,1797871534978);
/*!40000 ALTER TABLE `oidc_artifact` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `pending_logout`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `pending_logout` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  CONSTRAINT `fk_pending_logout_session` FOREIGN KEY (`id`) REFERENCES `oidc_artifact` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `pending_logout` WRITE;
/*!40000 ALTER TABLE `pending_logout` DISABLE KEYS */;
/*!40000 ALTER TABLE `pending_logout` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `person`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `person` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `subject` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `claims` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `upstream_tokens` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `refresh_lease_until` bigint(20) NOT NULL DEFAULT 0,
  `expires_at` bigint(20) NOT NULL,
  `roles` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `withdrawals` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `known_since` bigint(20) NOT NULL DEFAULT 0,
  PRIMARY KEY (`id`),
  KEY `ix_person_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `person` WRITE;
/*!40000 ALTER TABLE `person` DISABLE KEYS */;
INSERT INTO `person` VALUES
('dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','patient-1','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJwZXJzb24vY2xhaW1zL2RRcG92SHZCM2JBVVlMaVlabjdDd1pTV0FIZ0l2NDJiclN1Y1NLVTRfMjAifQ..y78KhEDkp475v7zJ.Ziq2iqCLricfAn7L6T8dJUA6Mg9rvs0_IvSQAtLztCFpW0GVW6gYcEYY76eqyF28w82h4KShFRO01a7BYKUfMragUYfwWy_UEn7FHB9rgsgrslLdj8dRB1Q._brDInXKRta_Jp2YFEcsZA','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJwZXJzb24vdXBzdHJlYW1fdG9rZW5zL2RRcG92SHZCM2JBVVlMaVlabjdDd1pTV0FIZ0l2NDJiclN1Y1NLVTRfMjAifQ..aD4pRPE9LBSuZECu.P3kM4sUAKuhtSxJNtyKcCP7fj_YVty7VsjhHgK4aBTlkqGTuZMV0DRN15-0Z61mZmLPYbozOZ3RwTUsoqAwSPNJdYeyyYGmAhdiDxWJD0G4TAL9J9HiLC9_c4brxM0ibMQeX9bHixzh1Jix3eSD1kYHEW0c8tqCxcW1DyMQUtkJ84rbeA7sYsXMChPlq498xe0kRwy6Mqa0biPTo7WyU1pmdIHFUoc5qob9rfM2S0F61.oAttuHSC1_OPoaQpwKmgFg',0,1805690675055,NULL,NULL,1797871474905);
/*!40000 ALTER TABLE `person` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `protected_http_path`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `protected_http_path` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `path` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `auth_server` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_protected_http_path_path` (`path`),
  KEY `ix_protected_http_path_auth_server` (`auth_server`),
  CONSTRAINT `fk_protected_http_path_auth_server` FOREIGN KEY (`auth_server`) REFERENCES `oauth_provider` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=1004 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `protected_http_path` WRITE;
/*!40000 ALTER TABLE `protected_http_path` DISABLE KEYS */;
INSERT INTO `protected_http_path` VALUES
(1001,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','/api/userinfo',1002),
(1002,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','/api/immunizations',1002),
(1003,3,'2026-12-21 16:44:34','2026-12-21 16:44:34','/api/records',900);
/*!40000 ALTER TABLE `protected_http_path` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `protected_resource_path_mapping`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `protected_resource_path_mapping` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `method` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `path_id` int(11) NOT NULL,
  `resource_id` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_path_mapping_path_method` (`path_id`,`method`),
  KEY `ix_path_mapping_resource` (`resource_id`),
  CONSTRAINT `fk_path_mapping_path` FOREIGN KEY (`path_id`) REFERENCES `protected_http_path` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION,
  CONSTRAINT `fk_path_mapping_resource` FOREIGN KEY (`resource_id`) REFERENCES `resource` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=1004 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `protected_resource_path_mapping` WRITE;
/*!40000 ALTER TABLE `protected_resource_path_mapping` DISABLE KEYS */;
INSERT INTO `protected_resource_path_mapping` VALUES
(1001,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','GET',1001,1001),
(1002,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','GET',1002,1002),
(1003,3,'2026-12-21 16:44:34','2026-12-21 16:44:34','GET',1003,1);
/*!40000 ALTER TABLE `protected_resource_path_mapping` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `protected_resource_path_mapping_scopes`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `protected_resource_path_mapping_scopes` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `scope` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `path_mapping` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_path_mapping_scope` (`path_mapping`,`scope`),
  CONSTRAINT `fk_path_mapping_scope_mapping` FOREIGN KEY (`path_mapping`) REFERENCES `protected_resource_path_mapping` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=1004 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `protected_resource_path_mapping_scopes` WRITE;
/*!40000 ALTER TABLE `protected_resource_path_mapping_scopes` DISABLE KEYS */;
INSERT INTO `protected_resource_path_mapping_scopes` VALUES
(1001,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','read',1001),
(1002,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','read',1002),
(1003,3,'2026-12-21 16:44:34','2026-12-21 16:44:34','read',1003);
/*!40000 ALTER TABLE `protected_resource_path_mapping_scopes` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `registered_client`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `registered_client` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `client_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `client_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `client_secret` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `application_type` int(11) NOT NULL DEFAULT 0,
  `grant_types` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL DEFAULT 'authorization_code refresh_token',
  `scopes` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `token_endpoint_auth_method` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL DEFAULT 'client_secret_basic',
  `access_token_format` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL DEFAULT 'opaque',
  `first_party` tinyint(4) NOT NULL DEFAULT 0,
  `enabled` tinyint(4) NOT NULL DEFAULT 1,
  `tenure` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `self_managed` tinyint(4) NOT NULL DEFAULT 0,
  `metadata` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`metadata`)),
  `logo_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `client_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `policy_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `tos_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `client_secret_expires_at` bigint(20) DEFAULT NULL,
  `token_endpoint_auth_signing_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `jwks` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`jwks`)),
  `jwks_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `tls_client_auth_subject_dn` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `tls_client_auth_san_dns` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `tls_client_auth_san_uri` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `tls_client_auth_san_email` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `tls_client_auth_san_ip` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `default_scopes` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`default_scopes`)),
  `cors_origins` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`cors_origins`)),
  `require_pkce` tinyint(4) NOT NULL DEFAULT 0,
  `require_pushed_authorization_requests` tinyint(4) NOT NULL DEFAULT 0,
  `require_signed_request_object` tinyint(4) NOT NULL DEFAULT 0,
  `request_object_signing_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `dpop_bound_access_tokens` tinyint(4) NOT NULL DEFAULT 0,
  `tls_client_certificate_bound_access_tokens` tinyint(4) NOT NULL DEFAULT 0,
  `subject_type` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL DEFAULT 'public',
  `sector_identifier_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `access_token_ttl` int(11) DEFAULT NULL,
  `id_token_ttl` int(11) DEFAULT NULL,
  `refresh_token_ttl` int(11) DEFAULT NULL,
  `grant_ttl` int(11) DEFAULT NULL,
  `authorization_code_ttl` int(11) DEFAULT NULL,
  `device_code_ttl` int(11) DEFAULT NULL,
  `refresh_token_rotation` tinyint(4) NOT NULL DEFAULT 1,
  `refresh_token_grace_period` int(11) NOT NULL DEFAULT 0,
  `id_token_signed_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL DEFAULT 'RS256',
  `id_token_encrypted_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `id_token_encrypted_response_enc` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `userinfo_signed_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `userinfo_encrypted_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `userinfo_encrypted_response_enc` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `introspection_signed_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL DEFAULT 'RS256',
  `introspection_encrypted_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `introspection_encrypted_response_enc` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `authorization_signed_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL DEFAULT 'RS256',
  `authorization_encrypted_response_alg` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `authorization_encrypted_response_enc` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `post_logout_redirect_uris` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`post_logout_redirect_uris`)),
  `backchannel_logout_uri` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `backchannel_logout_session_required` tinyint(4) NOT NULL DEFAULT 0,
  `claims_redirect_uris` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`claims_redirect_uris`)),
  `requests_per_minute` int(11) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_registered_client_client_id` (`client_id`)
) ENGINE=InnoDB AUTO_INCREMENT=1003 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `registered_client` WRITE;
/*!40000 ALTER TABLE `registered_client` DISABLE KEYS */;
INSERT INTO `registered_client` VALUES
(1001,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','sample-wallet','Sample Wallet','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJyZWdpc3RlcmVkX2NsaWVudC9jbGllbnRfc2VjcmV0LzEwMDEifQ..xPKmcM4zCA7sOV6K.W3qUdx_N7BUUKx1s8Y0cWN1WWdYIwEGtPJAROceC0bFD3In0kX0840tKUA.vVOpGMWWFuhfysjI2dVzpQ',0,'authorization_code refresh_token','openid profile email fpx_rot','client_secret_basic','opaque',0,1,'34466bd1-1640-428b-968c-d8a699465c75',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'[]','[]',0,0,0,NULL,0,0,'public',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,0,'RS256',NULL,NULL,NULL,NULL,NULL,'RS256',NULL,NULL,'RS256',NULL,NULL,'[]',NULL,0,'[]',NULL),
(1002,4,'2026-12-21 16:44:34','2026-12-21 16:44:34','app',NULL,'sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJyZWdpc3RlcmVkX2NsaWVudC9jbGllbnRfc2VjcmV0LzEwMDIifQ..zGgKy_eEUct4ORiJ.LTtVIUZIJvZSgLVNJ3fgaVwezZMbcfj3tt0fbtmk__ZaWTAW5bUMYCoQbA.svjxKxbB6pWn2Oqtkz1PWQ',0,'authorization_code refresh_token client_credentials urn:ietf:params:oauth:grant-type:uma-ticket','openid profile email','client_secret_basic','opaque',0,1,'4781bb4f-5d41-4a34-8465-6bf9c0b7dfd3',0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'[]','[]',0,0,0,NULL,0,0,'public',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1,0,'RS256',NULL,NULL,NULL,NULL,NULL,'RS256',NULL,NULL,'RS256',NULL,NULL,'[]',NULL,0,'[]',NULL);
/*!40000 ALTER TABLE `registered_client` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `registered_client_redirect_uris`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `registered_client_redirect_uris` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `RegisteredClient_id` int(11) NOT NULL,
  `redirect_uris` varchar(2048) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_redirect_uri_client` (`RegisteredClient_id`),
  CONSTRAINT `fk_redirect_uri_client` FOREIGN KEY (`RegisteredClient_id`) REFERENCES `registered_client` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `registered_client_redirect_uris` WRITE;
/*!40000 ALTER TABLE `registered_client_redirect_uris` DISABLE KEYS */;
INSERT INTO `registered_client_redirect_uris` VALUES
(1,1001,'https://wallet.example/callback'),
(2,1002,'https://wallet.example/callback');
/*!40000 ALTER TABLE `registered_client_redirect_uris` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `resource_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `type` varchar(1024) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `description` varchar(2048) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `icon_uri` varchar(2048) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `user_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `auth_server` int(11) NOT NULL,
  `audience` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `access_token_ttl` int(11) DEFAULT NULL,
  `allow_offline_access` tinyint(4) NOT NULL DEFAULT 0,
  `signing_algorithm` varchar(32) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL DEFAULT 'RS256',
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_resource_resource_id` (`resource_id`),
  UNIQUE KEY `ux_resource_audience` (`audience`),
  KEY `ix_resource_auth_server` (`auth_server`),
  CONSTRAINT `fk_resource_auth_server` FOREIGN KEY (`auth_server`) REFERENCES `oauth_provider` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB AUTO_INCREMENT=1003 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource` WRITE;
/*!40000 ALTER TABLE `resource` DISABLE KEYS */;
INSERT INTO `resource` VALUES
(1,3,'2026-12-21 16:44:34','2026-12-21 16:44:34','api-1','urn:test',NULL,NULL,NULL,NULL,900,'http://127.0.0.1:20686/api/records',NULL,1,'RS256'),
(1001,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','sample-profile','https://openid.net/specs/openid-connect-core-1_0.html','Profile','Your name, email address and date of birth',NULL,NULL,1002,NULL,NULL,0,'RS256'),
(1002,2,'2026-12-21 16:44:34','2026-12-21 16:44:34','sample-immunizations','https://clinic.example/types/immunizations','Immunizations','Which vaccines you had, and when',NULL,NULL,1002,NULL,NULL,0,'RS256');
/*!40000 ALTER TABLE `resource` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource_authority_mapping`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource_authority_mapping` (
  `resource_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `scope` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `authority_string` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`resource_id`,`scope`),
  CONSTRAINT `fk_authority_mapping_resource` FOREIGN KEY (`resource_id`) REFERENCES `resource` (`resource_id`) ON DELETE NO ACTION ON UPDATE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource_authority_mapping` WRITE;
/*!40000 ALTER TABLE `resource_authority_mapping` DISABLE KEYS */;
INSERT INTO `resource_authority_mapping` VALUES
('api-1','read',3,'2026-12-21 16:44:34','2026-12-21 16:44:34','READ'),
('sample-immunizations','read',2,'2026-12-21 16:44:34','2026-12-21 16:44:34','IMMUNIZATIONS_READ'),
('sample-profile','read',2,'2026-12-21 16:44:34','2026-12-21 16:44:34','PROFILE_READ');
/*!40000 ALTER TABLE `resource_authority_mapping` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource_registration`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource_registration` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `issuer_uri` varchar(512) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `resource_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `remote_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `fingerprint` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `lease_until` bigint(20) NOT NULL DEFAULT 0,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource_registration` WRITE;
/*!40000 ALTER TABLE `resource_registration` DISABLE KEYS */;
/*!40000 ALTER TABLE `resource_registration` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource_scope`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource_scope` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `scope` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `display_name` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `description` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin DEFAULT NULL,
  `resource` int(11) NOT NULL,
  `response_fields` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`response_fields`)),
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_resource_scope` (`resource`,`scope`),
  CONSTRAINT `fk_resource_scope_resource` FOREIGN KEY (`resource`) REFERENCES `resource` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource_scope` WRITE;
/*!40000 ALTER TABLE `resource_scope` DISABLE KEYS */;
/*!40000 ALTER TABLE `resource_scope` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `resource_server`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `resource_server` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `version` int(11) NOT NULL DEFAULT 1,
  `date_created` datetime DEFAULT NULL,
  `last_updated` datetime DEFAULT NULL,
  `client` int(11) NOT NULL,
  `resource` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ux_resource_server` (`client`,`resource`),
  KEY `ix_resource_server_resource` (`resource`),
  CONSTRAINT `fk_resource_server_client` FOREIGN KEY (`client`) REFERENCES `registered_client` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_resource_server_resource` FOREIGN KEY (`resource`) REFERENCES `resource` (`id`) ON DELETE NO ACTION ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `resource_server` WRITE;
/*!40000 ALTER TABLE `resource_server` DISABLE KEYS */;
/*!40000 ALTER TABLE `resource_server` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `revision`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `revision` (
  `name` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `value` bigint(20) NOT NULL,
  PRIMARY KEY (`name`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `revision` WRITE;
/*!40000 ALTER TABLE `revision` DISABLE KEYS */;
INSERT INTO `revision` VALUES
('catalog',4),
('revocation',2);
/*!40000 ALTER TABLE `revision` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `revocation`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `revocation` (
  `id` bigint(20) NOT NULL,
  `person_id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_revocation_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `revocation` WRITE;
/*!40000 ALTER TABLE `revocation` DISABLE KEYS */;
INSERT INTO `revocation` VALUES
(1,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20',1797875074903),
(2,'dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20',1797875075055);
/*!40000 ALTER TABLE `revocation` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `rot`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `rot` (
  `id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `person_id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `grant_hash` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `client_tenure` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `resources` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL CHECK (json_valid(`resources`)),
  `issued_at` bigint(20) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_rot_person` (`person_id`),
  KEY `ix_rot_grant_hash` (`grant_hash`),
  KEY `ix_rot_expires_at` (`expires_at`),
  CONSTRAINT `fk_rot_grant` FOREIGN KEY (`grant_hash`) REFERENCES `oidc_artifact` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_rot_person` FOREIGN KEY (`person_id`) REFERENCES `person` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `rot` WRITE;
/*!40000 ALTER TABLE `rot` DISABLE KEYS */;
INSERT INTO `rot` VALUES
('29a5ccb1-ad00-4636-9072-40f19ba7195d','dQpovHvB3bAUYLiYZn7CwZSWAHgIv42brSucSKU4_20','hHWDS6FiPgqG7zSPfy_-qD2H5i545YLe1cZR6eoHL1E','34466bd1-1640-428b-968c-d8a699465c75','[\"sample-profile\",\"sample-immunizations\",\"api-1\"]',1797871475134,1797873275134);
/*!40000 ALTER TABLE `rot` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `rot_handle`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `rot_handle` (
  `id` varchar(43) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `rot_id` varchar(36) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_rot_handle_rot` (`rot_id`),
  CONSTRAINT `fk_rot_handle_rot` FOREIGN KEY (`rot_id`) REFERENCES `rot` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `rot_handle` WRITE;
/*!40000 ALTER TABLE `rot_handle` DISABLE KEYS */;
INSERT INTO `rot_handle` VALUES
('4Zly6-_lzWADYgIOriEi753dB45uvKg-tNmIMuqk7wI','29a5ccb1-ad00-4636-9072-40f19ba7195d'),
('4nIHEG27Lp_LgiJI8My9EcL1AFJ7XV3JKsA9JDjvDM8','29a5ccb1-ad00-4636-9072-40f19ba7195d'),
('5Gl6cmuAVm_WcJvna04t0E0kjO48LeR2fBpPTwDJe1c','29a5ccb1-ad00-4636-9072-40f19ba7195d'),
('6lyBFOqWw8OqGOpVkzhk-Lh-s9XMSzwBweutx1xxT3k','29a5ccb1-ad00-4636-9072-40f19ba7195d'),
('7lhgP7soZqJERZxyWS246T_YCaMtuEzkd8ImUe-y5tk','29a5ccb1-ad00-4636-9072-40f19ba7195d'),
('IbbedvdSuJijTL_nb678Gq0hZZG34oVRBKn-5gn8FNQ','29a5ccb1-ad00-4636-9072-40f19ba7195d'),
('muZC_WZeUjgnEkidJv-mzdJZkTIjstz-QrdKBR0zt_s','29a5ccb1-ad00-4636-9072-40f19ba7195d'),
('ru5xxEzHYIDewWNlzb1BFoh-Z2YbgH6XoZwGokLSI_8','29a5ccb1-ad00-4636-9072-40f19ba7195d'),
('sRHmsFYmPDrSSkoOsCk4PHZvkpfq48QXX8Wdvj-zKIQ','29a5ccb1-ad00-4636-9072-40f19ba7195d'),
('wDQ6SERPLV8a7TxNjd1CQpwvwSe8JcVuswgzImKQOhg','29a5ccb1-ad00-4636-9072-40f19ba7195d');
/*!40000 ALTER TABLE `rot_handle` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `schema_migration`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `schema_migration` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `schema_migration` WRITE;
/*!40000 ALTER TABLE `schema_migration` DISABLE KEYS */;
INSERT INTO `schema_migration` VALUES
(1,1797811200001,'CreateCatalog1797811200001'),
(2,1797811200002,'CreateIssuerState1797811200002'),
(3,1797811200003,'CreateAdminState1797811200003'),
(4,1797811200004,'AddTokenIssuer1797811200004'),
(5,1797811200005,'AddSharing1797811200005');
/*!40000 ALTER TABLE `schema_migration` ENABLE KEYS */;
UNLOCK TABLES;
DROP TABLE IF EXISTS `signing_key`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `signing_key` (
  `id` varchar(64) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `algorithm` varchar(16) CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `private_jwk` text CHARACTER SET utf8mb4 COLLATE utf8mb4_nopad_bin NOT NULL,
  `date_created` datetime NOT NULL,
  `active` tinyint(4) NOT NULL DEFAULT 1,
  `signs_from` bigint(20) NOT NULL DEFAULT 0,
  `deactivated_at` bigint(20) DEFAULT NULL,
  `version` int(11) NOT NULL DEFAULT 1,
  `last_updated` datetime DEFAULT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
/*!40101 SET character_set_client = @saved_cs_client */;

LOCK TABLES `signing_key` WRITE;
/*!40000 ALTER TABLE `signing_key` DISABLE KEYS */;
INSERT INTO `signing_key` VALUES
('bd09c033-0164-48c2-951a-bc28dfdc1e5b','RS256','sealed:eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIiwia2lkIjoiRWhhSTBvTnFCQlhnIiwiYXQiOiJzaWduaW5nX2tleS9wcml2YXRlX2p3ay9iZDA5YzAzMy0wMTY0LTQ4YzItOTUxYS1iYzI4ZGZkYzFlNWIifQ..4FAV12RXj5wrbNdG.c89wpS8_fcObHfprtyS0HBTUy-XK4bFUv17NE86dtovwwwXPCadmxKRUpvvvOkE6Ui4tpNChTkClLVn_3XkznXtsoe9FOO8lRHH8ImxfhsagaT0u8MWJX_nW1di2_nK5TJBwpx_itd-eQqlwIINtQ63b5e4131v9Er48ZGm1dz6N1dTP8G-XM_Djdq7finsmIUyxKdT-2C1Aq3TBFsmn8J9SVJRvy5kAnFu70hPxxOKXbFhAtHDNtxTwGE3RNYl4HMBeS8jHD_NHyXgm4SgzLjN-obsYowZZxwk3nuWxSSJSK15KPi-Fq5mFuDBOan0X3HQye3HTglsRBVciMKe2IOJhYanFhLaRfHHesVnilTQSDOaRAbbGN7m-j_wzmRhUO6qtLqmkxjH6HyI6sv-upvgdKOsffLJAbbn0rmv3zDOFGMuFcVrVNX5Fe3etT3Er2qkRuqcSQfco4zcuFAfEKcwrOQ-jW1Bzq2lyca1PaCeSHPZ4jxStcx5LwOybYK0AiZQZ654ISa8lOv42HsOiGniBdftW6uMuVFiR1KcTC0_zC5e7e4mHsU4arRDhFMXxpWCCJCNG5dfYOdqhyD-LoQf2-Gcs4ZR6Fnv9E3cLky0rAzEbU3BacA_xyM6gTLoou7gXz0pEAbZIzWQwInpYuXW7LTgqaWNPSgTKiPLIWOWjVVQs-hCXJOCNhB4gWsbisYtpVj8JtIwSnfHZNfXQofExoeohH_q7yc8bFNP6qdX-6MLHLs6nDKgHXYDP7MbVcPtvCtzRATCU9BwzDJVQxngYpDx_YxwlI0G4IEPh_l6AiEvDREC9UjR4JO2_qfzJba4RtkkgQQRbGtpmY0Qj_2LJUYxQHhPcsgq8MCIJbo5fAF7n2RwIVF3fUp5pfSOfwRE00dPtGtFcShEUctMY6AkmmnoHrNnJ13qQ8RndlAs8URQa3eloCK5xW7Ut_FWDvWcREKIBOgfOAwZ2RllJWkQAUrwZeWxDR2BbSdTIdJ3usYYDmQTJ1XQh1y_HkbwWuiNPBpCFgp34NEX25letJLOKI9_2ZgJwWTe9YhXYgKoNPuHXx4AIyICy2XVWbcWjivwi8QbaUGRFUFsYkJPkElRxMMl718Lb2bPJoGbce4gMLdZP0GQcnPwoGJrDnDb5LT--vFAocqIjl4XyIQ4FMrmLf3NRnbkd0XkyT5zhdUa06cxQTAtDk73TQeFmMJZaF5kYyFbjMcduYDpFVPQ1Euoc3CVWwzRjDwqEEyOBS2rItnAVuTVuQ6NqRtxuMR3VlGZbTeBC-YaQsaj2idYcBo51ls4Id45BTkaM6ttEJ2u9XxubPA8-2HZqp0NoeLcScOjmjlqOG2vpvxtWROPwVL6eCN1bJu2zkLYhagxYxefgo4dEwiJ2zqn6HK3ALh_wVEiRRs6dGdzr8qvIafW0ZnRoxNRIzwcTibale0ENbhiYVlO_tEv30qGp21jwrHJhjBJ80PDnO0PtbpFa5Q0PWTqT0UE6fSt986h8NtSSoL5JMQjteWyGxx96RYt0LyMNaUeNh7ouUkw4qry2xsdhc5YpuFuzR75YatJWkitSC_vmnGf7hyks6tOdIBuIQOpHMTCZWPiqf6B2koSxbv9_FzuilSEggWz24fsQPJLHf7_mRbwvCtOCEIXDaWp1KH8AjJj8GC4f-pME6A7PVBILiBfdgOrLEUr0ZD4X0WaUrKdmG-INaXX8KCUh0s1SgtBMMpIpB5N9XfJtDvTzJuhE5bHnb2sSMrp7j_Zlh6OuR4R5PvR9salVFULzZHEtmEU7qyq9eXoE084FJ6Skys4jIj00gsyXmh5AYBEhIrkfRZUopMtJORKSONFKg8UR0alkeGlGrt7e0FZAkk8CWrmbr9ozbcFgrnDE0s3ymfIknS8R7akTjBuWvJSLG8Q1mwFcwe42KZgOwfMqGfWwRaN22bVrlBUsWmitmrDs3u1s4yHEJw2V0poZrvC1Tos8guw0sWze80c2uzw8KP2fmfbjuMuWznsJS9ZAeFimF_GhkFI8Va49az8r-gHMXN3qyNuL4_oWmE5KfjGb6Rw-cpfx7loszx96JvZZPn_gjIRHi6L6Qir231Bp-m43OhuXrJx63jT2wEkIXtheGm6pmGirYon1fAVmWH3IwTkKxSLIvfsr_mXkGJ7vaqQsS8LOtUkfiiD8z-F8EFS2ChgU7lyO78HDmu0svroeu4xDDyCvb5AO5ESyx1lzod5HS07IsbY6Nr_taZnb.2e7O2QIxkR5g19pIaRcq_w','2026-12-21 16:44:34',1,1797871474446,NULL,1,NULL);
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

